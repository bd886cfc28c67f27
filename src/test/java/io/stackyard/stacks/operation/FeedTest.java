package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.stackyard.catalog.Json;
import io.stackyard.operation.Audit;
import io.stackyard.operation.Outbox;
import io.stackyard.operation.SiteFolders;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Reversals;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.outbound.Feed;
import io.stackyard.stacks.operation.outbound.FeedEvent;
import io.stackyard.stacks.operation.outbound.FeedFiles;
import io.stackyard.store.Chain;
import io.stackyard.store.Database;
import io.stackyard.store.Run;
import io.stackyard.store.SiteStore;
import io.stackyard.testing.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The feed, its files, and how long the record takes to keep. */
class FeedTest {
  private final Application app = Application.shared();
  private final Yard yard = new Yard(app);
  private final Bookings bookings = app.get(Bookings.class);
  private final Sender driver = Sender.of("driver");

  private List<Path> files() throws IOException {
    app.get(FeedFiles.class).write(yard.site());
    try (Stream<Path> all =
        Files.list(app.get(SiteFolders.class).folder(yard.site(), "outbox/events"))) {
      return all.sorted().toList();
    }
  }

  private void keep(int days) {
    app.get(Sites.class)
        .configure(yard.site(), Application.MANAGER, settings -> settings.withOutbox(days, true));
  }

  @Test
  void pagesAreFullToTheEndAndTellAnImportFromABooking() {
    yard.release(yard.plan(Yard.MONDAY));
    long entry = bookings.ship(yard.site(), driver.under("n1"), "OLD", 2, null).entry().id();
    app.get(Reversals.class).reverse(yard.site(), driver, entry);
    yard.take("stock", Yard.STOCK + "A10,OLD,2,2026-01-06\n");
    Feed feed = app.get(Feed.class);

    Feed.FeedPage first = feed.after(yard.site(), 0, 2);
    Feed.FeedPage second = feed.after(yard.site(), first.next(), 100);

    assertThat(first.items())
        .extracting("type", "reference")
        .containsExactly(tuple("import", null), tuple("shipment", "n1"));
    assertThat(second.items())
        .extracting("type", "undoes")
        .containsExactly(tuple("reversal", entry), tuple("import", null));
    assertThat(second.items().get(1).movements())
        .containsExactly(new FeedEvent.Moved("A10", "OLD", -1, null, List.of()));
    assertThat(feed.after(yard.site(), second.next(), 100))
        .isEqualTo(new Feed.FeedPage(List.of(), second.next()));
  }

  @Test
  void filesHaveNoGapAndNoRepeatThroughAKill() throws IOException {
    assertThat(files()).isEmpty();
    keep(90);
    Path first = files().get(0);
    // As if the server had died after it counted the first file, and again while it wrote the
    // second.
    Path work = app.get(SiteFolders.class).folder(yard.site(), "work");
    Files.move(first, work.resolve(first.getFileName()));
    Files.writeString(work.resolve("events-000000002.json"), "{\"half" + " ".repeat(5000));
    bookings.ship(yard.site(), driver, "OLD", 1, null);

    List<Path> both = files();
    assertThat(both)
        .extracting(file -> file.getFileName().toString())
        .containsExactly("events-000000001.json", "events-000000002.json");
    assertThat(Json.MAPPER.readTree(both.get(1)).findValuesAsString("type"))
        .containsExactly("shipment");
    for (Path fetched : both) {
      Files.delete(fetched);
    }
    assertThat(files()).isEmpty();
  }

  @Test
  void oldFilesLeaveTheOutboxAndOthersFilesStay() throws IOException {
    keep(5);
    Path own = files().get(0);
    Path foreign = Files.writeString(own.resolveSibling("notes.txt"), "mine");
    for (Path file : List.of(own, foreign)) {
      Files.setLastModifiedTime(
          file, FileTime.from(app.clock().instant().minus(Duration.ofDays(4))));
    }
    app.get(Outbox.class).prune(yard.site());
    assertThat(files()).hasSize(2);

    keep(3);
    app.get(Outbox.class).prune(yard.site());
    assertThat(files()).containsExactly(foreign);
  }

  @Test
  void aRunIsVerifiedOnItsOwnDaysAndTheWholeChainStepByStep() throws SQLException {
    Instant start = app.clock().instant();
    Run old = yard.plan(Yard.MONDAY);
    app.clock().set(start.plus(Duration.ofDays(400)));
    long tampered =
        app.get(SiteStore.class)
                .change(yard.site().id(), "x", "note", change -> change.note("n", 0))
                .orElseThrow()
                .id()
            + 1;
    app.get(SiteStore.class)
        .locked(
            yard.site().id(),
            site -> {
              IntStream.range(0, 1100)
                  .forEach(
                      i ->
                          app.get(SiteStore.class)
                              .change(site.id(), "x", "note", change -> change.note("n", i)));
              return site;
            });
    Chain chain = app.get(Chain.class);
    Chain.Stretch half = chain.check(yard.site().id(), 0, Long.MAX_VALUE, 500);
    assertThat(half.ended()).isFalse();
    assertThat(chain.percent(yard.site().id(), half.last())).isBetween(30, 60);
    assertThat(
            app.get(Audit.class)
                .progress(yard.site(), app.get(Audit.class).step(yard.site(), half.last()))
                .verified())
        .isTrue();

    alter("id = " + tampered);
    assertThat(app.get(Audit.class).verify(old).problems()).isEmpty();
    assertThat(app.get(Audit.class).step(yard.site(), 0).fault()).isNotNull();
    alter("run_id = " + old.id());
    assertThat(app.get(Audit.class).verify(old).problems()).isNotEmpty();
  }

  private void alter(String condition) throws SQLException {
    try (Connection connection = app.get(Database.class).source().getConnection();
        Statement statement = connection.createStatement()) {
      assertThat(
              statement.executeUpdate(
                  "update entry set actor = 'y' where site_id = "
                      + yard.site().id()
                      + " and "
                      + condition))
          .isPositive();
    }
  }
}
