package io.stackyard.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import io.stackyard.testing.Databases;
import io.stackyard.testing.Postgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class MigrationsTest {
  private final Home home = Home.of(Databases.folder(), null);

  @Test
  @Tag("slow")
  void anUpgradeThatWasKilledAtAnyWriteIsCompletedByTheNextStart()
      throws IOException, SQLException {
    ReleasedData.unpack(ReleasedData.ALL.resolve("1.0.0").resolve(ReleasedData.DATABASE), home);
    List<String> hashes = hashes(home);
    List<Path> killed = new ArrayList<>();

    try (FaultyDisk disk = new FaultyDisk(0)) {
      disk.afterEachWrite(() -> killed.add(copyOf(home.folder())));
      Migrations.apply(disk.under(home));
    }

    assertThat(home.folder().resolve("before-upgrade-from-4.zip")).isNotEmptyFile();
    assertThat(killed).hasSizeGreaterThan(50);
    int points = Integer.getInteger("stackyard.test.kills", 6);
    for (int point = 0; point < points; point++) {
      Home left = Home.of(killed.get(point * (killed.size() - 1) / (points - 1)), null);
      Migrations.apply(left);
      assertUpToDate(left);
      assertThat(hashes(left)).isNotEmpty().isEqualTo(hashes);
      assertThat(left.folder().resolve("upgrading")).doesNotExist();
    }
    for (Path folder : killed) {
      PathUtils.delete(folder);
    }
  }

  @Test
  void aFirstStartOfTheFirstReleaseThatWasKilledIsMadeGood() throws SQLException {
    try (HikariDataSource source = Connections.open(home);
        Connection connection = source.getConnection();
        Statement statement = connection.createStatement()) {
      Migrations.flyway(source).target("2").load().migrate();
      statement.execute("create table job_instance (jobinstanceid bigint)");
    }

    Migrations.apply(home);

    assertUpToDate(home);
  }

  @Test
  @Tag("slow")
  void aLoginThatDoesNotOwnItsPostgresDatabaseIsToldWhatToDo() throws SQLException {
    String url = Postgres.shared().newDatabase();
    try (Connection admin = DriverManager.getConnection(url);
        Statement statement = admin.createStatement()) {
      statement.execute("create user guest; revoke create on schema public from public");
    }

    assertThatThrownBy(
            () -> Migrations.apply(Home.of(home.folder(), url.replace("=stackyard", "=guest"))))
        .hasMessageContaining("OWNER TO");
  }

  private static void assertUpToDate(Home home) {
    try (HikariDataSource source = Connections.open(home)) {
      assertThat(Migrations.flyway(source).load().info().pending()).isEmpty();
    }
  }

  private static List<String> hashes(Home home) throws SQLException {
    List<String> hashes = new ArrayList<>();
    try (Connection connection = DriverManager.getConnection(home.url());
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery("select hash from entry order by id")) {
      while (rows.next()) {
        hashes.add(rows.getString(1));
      }
    }
    return hashes;
  }

  private static Path copyOf(Path folder) {
    Path copy = Databases.folder();
    try {
      PathUtils.copyDirectory(folder, copy);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return copy;
  }

  @Test
  void aNewerDatabaseIsRefused() throws SQLException {
    Migrations.apply(home);
    try (HikariDataSource source = Connections.open(home);
        Connection connection = source.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(
          "insert into \"flyway_schema_history\" values (999, '999', 'later', 'SQL', 'V999__later.sql', 0, '', now(), 0, true)");
      assertThatThrownBy(() -> Migrations.apply(home))
          .hasMessageContaining("written by a newer Stackyard");
    }
  }

  @Test
  void aDatabaseThatCannotBeWrittenSaysSo() {
    Connections.open(home).close();
    Home readOnly = Home.of(home.folder(), home.url() + ";ACCESS_MODE_DATA=r");
    assertThatThrownBy(() -> Connections.open(readOnly))
        .isInstanceOf(UnusableDatabaseException.class)
        .hasMessageContaining("writ");
  }
}
