package io.stackyard.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Databases;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.Test;

/** H2's last chunk can hold a change without its undo record. */
class LeftoversTest {
  @Test
  void whatACrashLeftUnfinishedIsGoneFromRowsAndIndexes() throws SQLException {
    Home home = Home.of(Databases.folder(), null);
    H2File file = new H2File(home);
    Connection crashing = file.getConnection();
    Statement writer = crashing.createStatement();
    writer.execute(
        "create table t (id int primary key, n int); create index t_by_n on t (n); insert into t values (1, 10)");
    crashing.setAutoCommit(false);
    writer.execute("insert into t values (2, 20); update t set n = 11 where id = 1");
    MVStore store =
        ((SessionLocal) ((JdbcConnection) crashing).getSession())
            .getDatabase()
            .getStore()
            .getMvStore();
    store.getMapNames().stream()
        .filter(name -> name.startsWith("undoLog"))
        .forEach(
            name ->
                store.getMap(Integer.parseInt(store.getMetaMap().get("name." + name), 16)).clear());
    store.commit();
    file.abandon();

    try (Connection connection = new H2File(home).getConnection();
        Statement reader = connection.createStatement()) {
      for (String index : List.of("", "t_by_n")) {
        try (ResultSet rows =
            reader.executeQuery(
                "select listagg(id || '=' || n) from t use index (" + index + ") where n > 0")) {
          rows.next();
          assertThat(rows.getString(1)).isEqualTo("1=10");
        }
      }
    }
  }
}
