package io.stackyard.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.message.Message;
import io.stackyard.operation.Accounts;
import io.stackyard.operation.Audit;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Secrets;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.book.Deviation;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.NextStacks;
import io.stackyard.stacks.operation.floor.PaperConfirmations;
import io.stackyard.stacks.operation.floor.Receipt;
import io.stackyard.stacks.operation.floor.Reversals;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.layout.UnusableStacks;
import io.stackyard.stacks.operation.outbound.Deliveries;
import io.stackyard.stacks.operation.outbound.Feed;
import io.stackyard.stacks.operation.outbound.FeedEvent;
import io.stackyard.stacks.operation.plans.DayProgress;
import io.stackyard.stacks.operation.reports.Recalls;
import io.stackyard.testing.Application;
import io.stackyard.testing.Command;
import io.stackyard.testing.Databases;
import io.stackyard.testing.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each release stored opens whole in this one. */
@Tag("slow")
class UpgradeTest {
  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(ReleasedData.ALL)) {
      return folders.toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsDatabaseOpensWhole(Path release) throws IOException {
    Home home = Home.of(Databases.folder(), null);
    ReleasedData.unpack(release.resolve(ReleasedData.DATABASE), home);

    assertWhole(home, release);
  }

  @Test
  void theEventsThatAnUpgradeDerivedAreSealedToo() throws IOException, SQLException {
    Home home = Home.of(Databases.folder(), null);
    ReleasedData.unpack(ReleasedData.ALL.resolve("1.1.0").resolve(ReleasedData.DATABASE), home);
    try (Application app = Application.on(home);
        Connection connection = app.get(Database.class).source().getConnection();
        Statement statement = connection.createStatement()) {
      assertThat(
              statement.executeUpdate(
                  "update event set work_day = date '2000-01-01' where carried and site_id = 1"))
          .isPositive();
      assertThat(app.get(Chain.class).firstBreak(1).map(Message::text))
          .get()
          .asString()
          .contains("upgrade");
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsBackupRestoresIntoPostgres(Path release) throws IOException {
    Home home = Home.of(Databases.folder(), Postgres.shared().newDatabase());
    Command restore =
        Command.run(
            "restore",
            release.resolve(ReleasedData.BACKUP),
            "--data",
            home.folder(),
            "--database",
            home.url());
    assertThat(restore.status()).as(restore.err()).isZero();
    assertWhole(home, release);
  }

  /**
   * Release 1.0.0 was killed with a simulation and a plan of rolls under way, and three runs
   * queued. A database that a URL names is migrated in place and keeps Quartz's jobs, as PostgreSQL
   * does.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void runsThatTheFirstReleaseLeftUnfinishedAreFinished(boolean inPlace) throws IOException {
    Path folder = Databases.folder().toAbsolutePath();
    Home home =
        Home.of(
            folder,
            inPlace
                ? "jdbc:h2:async:" + folder.resolve("stackyard") + ";LOCK_TIMEOUT=60000"
                : null);
    ReleasedData.unpack(ReleasedData.ALL.resolve("1.0.0").resolve("unfinished.mv.db.gz"), home);

    try (Application app = Application.on(home)) {
      List<Run> runs =
          app.get(RunList.class).all(Page.ALL).stream()
              .filter(run -> run.state() != Run.State.CANCELLED)
              .map(app::ended)
              .toList();

      assertThat(runs).extracting(Run::attempt).containsExactly(1, 1, 1, 2, 2);
      assertThat(runs)
          .allSatisfy(
              run -> {
                assertThat(run.state()).as(run.error()).isEqualTo(Run.State.DONE);
                assertThat(app.get(Audit.class).verify(run).problems()).isEmpty();
              });
    }
  }

  private static void assertWhole(Home home, Path release) throws IOException {
    try (Application app = Application.on(home)) {
      assertThat(ReleasedData.inventory(app))
          .containsExactlyElementsOf(Files.readAllLines(release.resolve(ReleasedData.INVENTORY)));
      assertThat(
              Secrets.matches(
                  ReleasedData.PASSWORD, app.get(Accounts.class).user("auditor").secret()))
          .isTrue();
      assertThat(app.get(RunList.class).all(Page.ALL))
          .isNotEmpty()
          .allSatisfy(run -> assertThat(app.get(Audit.class).verify(run).problems()).isEmpty());

      Site yard =
          app.get(Sites.class).all().stream()
              .filter(site -> site.kind().name().equals("stacks"))
              .findFirst()
              .orElseThrow();
      Run next = app.run(yard, "assign", "date", Yard.TUESDAY, "method", "first-fit");
      assertThat(next.state()).as(next.error()).isEqualTo(Run.State.DONE);
      assertThat(app.get(Audit.class).verify(next).problems()).isEmpty();
      assertThatItsPlanGoesOn(app, yard);
      app.get(Sites.class)
          .find("site-6")
          .ifPresent(held -> assertThatAHoldAndAnUndoGoOn(app, held));
      app.get(Sites.class).find("site-7").ifPresent(site -> assertThatADeliveryGoesOn(app, site));
      app.get(Sites.class).all().stream()
          .filter(site -> site.kind().name().equals("stacks"))
          .forEach(site -> assertThatTheFeedGivesTheStock(app, site));
    }
  }

  private static void assertThatADeliveryGoesOn(Application app, Site site) {
    assertThat(app.get(Deliveries.class).of(site, "D1", null).left()).isOne();
    assertThat(app.get(Feed.class).of(site, "X4").events())
        .extracting(FeedEvent::type)
        .containsExactly("import", "shipment", "return");
  }

  private static void assertThatTheFeedGivesTheStock(Application app, Site site) {
    Map<List<String>, Integer> rest = new HashMap<>();
    app.get(Feed.class)
        .after(site, 0, 1000)
        .items()
        .forEach(
            event ->
                event
                    .movements()
                    .forEach(
                        moved ->
                            rest.merge(
                                List.of(moved.place(), moved.product()),
                                moved.columns(),
                                Integer::sum)));
    app.get(Books.class)
        .of(site)
        .piles()
        .byPlace()
        .forEach(
            (place, pile) ->
                pile.parcels()
                    .forEach(
                        parcel ->
                            rest.merge(
                                List.of(place.toString(), parcel.product()),
                                -parcel.columns(),
                                Integer::sum)));
    assertThat(rest.values()).containsOnly(0);
  }

  /** Two columns of a batch went to another stack, and A10 is on hold. */
  private static void assertThatAHoldAndAnUndoGoOn(Application app, Site site) {
    Bookings bookings = app.get(Bookings.class);
    Sender driver = Sender.of("driver");
    assertThatThrownBy(() -> bookings.ship(site, driver, "OLD", 1, null))
        .hasMessageContaining("on hold");
    Receipt load =
        bookings.putAway(site, driver.under("load 1"), new Load("P", "A7", 2, null, "L1", null));
    assertThat(List.of(load.repeated(), load.deviation()))
        .containsExactly(true, Deviation.OTHER_STACK);
    assertThat(app.get(Recalls.class).of(site, "L1").received()).isEqualTo(2);

    app.get(Reversals.class).reverse(site, driver, load.entry().id());
    app.get(Holds.class).lift(site, "manager", app.get(Holds.class).of(site).get(0).id());

    assertThat(app.get(Recalls.class).of(site, "L1").received()).isZero();
    assertThat(
            app.get(Reservations.class).left(app.now(site)).stream()
                .mapToInt(Allotment::columns)
                .sum())
        .isEqualTo(11);
    assertThat(bookings.ship(site, driver, "OLD", 1, null).repeated()).isFalse();
    assertThat(app.get(Chain.class).firstBreak(site.id())).isEmpty();
  }

  /** Three of eleven columns were put away under the release, and one was shipped. */
  private static void assertThatItsPlanGoesOn(Application app, Site yard) {
    LocalDate monday = LocalDate.parse(Yard.MONDAY);
    Run released = app.get(Releases.class).inForce(yard, "assign", monday).orElseThrow();
    assertThat(app.get(DayProgress.class).of(yard, monday).putAway()).isEqualTo(3);
    assertThat(app.get(NextStacks.class).of(yard, "P", monday, Batch.NONE).next().columns())
        .isEqualTo(1);
    assertThat(app.get(PaperConfirmations.class).confirm(released, Sender.of("driver"), "A1", 3))
        .isEmpty();
    assertThat(
            app.get(Bookings.class)
                .ship(yard, Sender.of("driver").under("order 1"), "OLD", 1, null)
                .repeated())
        .isTrue();
    app.get(Reversals.class)
        .reverse(
            yard,
            Sender.of("driver"),
            app.get(Journal.class).find(yard, "shipment/order 1").orElseThrow().id());
    assertThat(
            app.get(TableHistory.class).data(app.now(yard)).table(StackTables.STOCK).cells().get(0))
        .startsWith("A10", "OLD", "3", "2026-01-05");

    Run repair = app.get(UnusableStacks.class).report(yard, "driver", "A2").orElseThrow();
    app.get(PaperConfirmations.class).confirm(released, Sender.of("driver"), "A1", null);
    app.get(PaperConfirmations.class).confirmAll(repair, Sender.of("driver"));

    assertThat(app.get(DayProgress.class).of(yard, monday).putAway()).isEqualTo(11);
    assertThat(app.get(Audit.class).verify(repair).problems()).isEmpty();
  }
}
