package io.stackyard.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Accounts;
import io.stackyard.operation.Audit;
import io.stackyard.operation.Secrets;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.operation.DayProgress;
import io.stackyard.stacks.operation.Ledger;
import io.stackyard.stacks.operation.NextStacks;
import io.stackyard.stacks.operation.PlanUpkeep;
import io.stackyard.stacks.operation.PutAways;
import io.stackyard.stacks.operation.UnusableStacks;
import io.stackyard.testing.Application;
import io.stackyard.testing.Command;
import io.stackyard.testing.Databases;
import io.stackyard.testing.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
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
    }
  }

  /** Three of eleven columns were put away under the release, and one was shipped. */
  private static void assertThatItsPlanGoesOn(Application app, Site yard) {
    LocalDate monday = LocalDate.parse(Yard.MONDAY);
    Run released = app.get(PlanUpkeep.class).inForce(yard, monday).orElseThrow();
    assertThat(app.get(DayProgress.class).of(yard, monday).putAway()).isEqualTo(3);
    assertThat(app.get(NextStacks.class).of(yard, "P", monday).next().columns()).isEqualTo(1);
    assertThat(app.get(PutAways.class).confirm(released, "driver", "A1", 3)).isEmpty();
    assertThat(app.get(Ledger.class).ship(yard, "driver", "OLD", 1, null, "order 1")).isEmpty();

    Run repair = app.get(UnusableStacks.class).report(yard, "driver", "A2").orElseThrow();
    app.get(PutAways.class).confirm(released, "driver", "A1", null);
    app.get(PutAways.class).confirmAll(repair, "driver");

    assertThat(app.get(DayProgress.class).of(yard, monday).putAway()).isEqualTo(11);
    assertThat(app.get(Audit.class).verify(repair).problems()).isEmpty();
  }
}
