package io.stackyard.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import io.stackyard.testing.Databases;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;

class ConnectionsTest {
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
