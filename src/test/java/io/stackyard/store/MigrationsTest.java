package io.stackyard.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import io.stackyard.testing.Databases;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;

class MigrationsTest {
  private final Home home = Home.of(Databases.folder(), null);

  @Test
  void anOlderDatabaseIsBackedUpBeforeItIsMigrated() {
    try (HikariDataSource source = Connections.open(home)) {
      Migrations.flyway(source).target("1").load().migrate();
      Migrations.apply(home, source);
      assertThat(home.folder().resolve("before-upgrade-from-1.zip")).isNotEmptyFile();
      assertThat(Migrations.flyway(source).load().info().pending()).isEmpty();
    }
  }

  @Test
  void aNewerDatabaseIsRefused() throws SQLException {
    try (HikariDataSource source = Connections.open(home);
        Connection connection = source.getConnection();
        Statement statement = connection.createStatement()) {
      Migrations.apply(home, source);
      statement.execute(
          "insert into \"flyway_schema_history\" values (999, '999', 'later', 'SQL', 'V999__later.sql', 0, '', now(), 0, true)");
      assertThatThrownBy(() -> Migrations.apply(home, source))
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
