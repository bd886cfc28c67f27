package io.stackyard.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.catalog.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A database table as lines of JSON, the column names first, in a form that any engine reads. */
final class TableDump {
  // Few, since one row may hold a run's whole input.
  private static final int ROWS_FETCHED = 16;
  private static final int CHARACTERS_IN_BATCH = 200_000;
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");

  private TableDump() {}

  /**
   * The tables worth keeping, each after those it refers to. Quartz's are rebuilt at each start.
   */
  static List<String> tables(Connection connection) throws SQLException {
    Set<String> ordered = new LinkedHashSet<>();
    try (ResultSet all =
        connection
            .getMetaData()
            .getTables(null, connection.getSchema(), "%", new String[] {"TABLE"})) {
      while (all.next()) {
        addAfterParents(connection, all.getString("TABLE_NAME"), ordered);
      }
    }
    return ordered.stream()
        .map(name -> name.toLowerCase(Locale.ROOT))
        .filter(name -> !name.startsWith("qrtz_") && !name.startsWith("flyway_"))
        .toList();
  }

  static boolean allEmpty(Connection connection) throws SQLException {
    for (String table : tables(connection)) {
      try (Statement statement = connection.createStatement();
          ResultSet first = statement.executeQuery("select 1 from " + table + " limit 1")) {
        if (first.next()) {
          return false;
        }
      }
    }
    return true;
  }

  private static void addAfterParents(Connection connection, String table, Set<String> ordered)
      throws SQLException {
    DatabaseMetaData meta = connection.getMetaData();
    try (ResultSet parents = meta.getImportedKeys(null, connection.getSchema(), table)) {
      while (parents.next()) {
        addAfterParents(connection, parents.getString("PKTABLE_NAME"), ordered);
      }
    }
    ordered.add(table);
  }

  static void write(Connection connection, String table, OutputStream out)
      throws SQLException, IOException {
    try (Statement statement = connection.createStatement()) {
      statement.setFetchSize(ROWS_FETCHED);
      try (ResultSet rows = statement.executeQuery("select * from " + table + " order by 1")) {
        ResultSetMetaData meta = rows.getMetaData();
        String[] cells = new String[meta.getColumnCount()];
        for (int i = 0; i < cells.length; i++) {
          cells[i] = meta.getColumnName(i + 1).toLowerCase(Locale.ROOT);
        }
        out.write((Json.write(cells) + "\n").getBytes(UTF_8));
        while (rows.next()) {
          for (int i = 0; i < cells.length; i++) {
            cells[i] = text(rows, i + 1, meta.getColumnType(i + 1));
          }
          out.write((Json.write(cells) + "\n").getBytes(UTF_8));
        }
      }
    }
  }

  private static @Nullable String text(ResultSet rows, int column, int type) throws SQLException {
    if (rows.getObject(column) == null) {
      return null;
    }
    return switch (type) {
      case Types.BINARY, Types.VARBINARY ->
          Base64.getEncoder().encodeToString(rows.getBytes(column));
      case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
          rows.getObject(column, OffsetDateTime.class).toInstant().toString();
      case Types.BIT, Types.BOOLEAN -> Boolean.toString(rows.getBoolean(column));
      default -> rows.getString(column);
    };
  }

  static void read(Connection connection, String table, InputStream in)
      throws SQLException, IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
    List<String> columns = List.of(Json.read(lines.readLine(), String[].class));
    if (!Stream.concat(Stream.of(table), columns.stream()).allMatch(NAME.asMatchPredicate())) {
      throw new IOException("it names a table or column that Stackyard never wrote");
    }
    String names = String.join(", ", columns);
    String marks = String.join(", ", Collections.nCopies(columns.size(), "?"));
    try (Statement statement = connection.createStatement();
        ResultSet none =
            statement.executeQuery("select " + names + " from " + table + " where 1 = 0");
        PreparedStatement insert =
            connection.prepareStatement(
                "insert into " + table + " (" + names + ") values (" + marks + ")")) {
      ResultSetMetaData meta = none.getMetaData();
      int waiting = 0;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String[] cells = Json.read(line, String[].class);
        for (int i = 0; i < cells.length; i++) {
          insert.setObject(
              i + 1, cells[i] == null ? null : value(cells[i], meta.getColumnType(i + 1)));
        }
        insert.addBatch();
        waiting += line.length();
        if (waiting > CHARACTERS_IN_BATCH) {
          insert.executeBatch();
          waiting = 0;
        }
      }
      insert.executeBatch();
      for (int i = 0; i < columns.size(); i++) {
        if (meta.isAutoIncrement(i + 1)) {
          continueNumbering(connection, table, columns.get(i));
        }
      }
    }
  }

  private static Object value(String text, int type) {
    return switch (type) {
      case Types.BINARY, Types.VARBINARY -> Base64.getDecoder().decode(text);
      case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> OffsetDateTime.parse(text);
      case Types.DATE -> LocalDate.parse(text);
      case Types.BIT, Types.BOOLEAN -> Boolean.valueOf(text);
      case Types.SMALLINT, Types.INTEGER, Types.BIGINT -> Long.valueOf(text);
      default -> text;
    };
  }

  private static void continueNumbering(Connection connection, String table, String column)
      throws SQLException {
    try (Statement statement = connection.createStatement()) {
      long next;
      try (ResultSet last = statement.executeQuery("select max(" + column + ") from " + table)) {
        last.next();
        next = last.getLong(1) + 1;
      }
      statement.execute(
          "alter table " + table + " alter column " + column + " restart with " + next);
    }
  }
}
