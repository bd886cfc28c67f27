package io.stackyard.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Accounts;
import io.stackyard.operation.Audit;
import io.stackyard.operation.Secrets;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Yard;
import io.stackyard.testing.Application;
import io.stackyard.testing.Command;
import io.stackyard.testing.Databases;
import io.stackyard.testing.Postgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release stored opens whole in this one. */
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
              .findAny()
              .orElseThrow();
      Run next = app.run(yard, "assign", "date", Yard.TUESDAY, "method", "first-fit");
      assertThat(next.state()).as(next.error()).isEqualTo(Run.State.DONE);
      assertThat(app.get(Audit.class).verify(next).problems()).isEmpty();
    }
  }
}
