package io.stackyard.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import io.stackyard.testing.Databases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ConnectionsTest {
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void otherUsersOfTheMachineCannotReadTheDatabase(@TempDir Path data) throws IOException {
    Home home = Home.of(data, null);
    Connections.open(home).close();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(home.file())))
        .endsWith("---");

    Files.setPosixFilePermissions(home.file(), PosixFilePermissions.fromString("rw-rw-r--"));
    Connections.open(home).close();

    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(home.file())))
        .isEqualTo("rw-rw----");
  }

  @Test
  void anInterruptedThreadLeavesTheDatabaseOpen() throws SQLException {
    try (HikariDataSource pool = Connections.open(Home.of(Databases.folder(), null));
        Connection connection = pool.getConnection();
        Statement statement = connection.createStatement()) {
      Thread.currentThread().interrupt();
      try {
        statement.execute("create table marks as select 7 as mark");
      } finally {
        Thread.interrupted();
      }
      assertThat(statement.executeUpdate("update marks set mark = 8")).isOne();
    }
  }
}
