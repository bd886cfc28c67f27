package io.stackyard.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariDataSource;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.Version;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.h2.jdbc.JdbcConnection;

/** Writes all that a database holds to one zip, as it was at one moment. */
public final class Backup {
  static final String MANIFEST = "backup.json";

  /**
   * What a backup holds.
   *
   * @param format the last migration that had been applied
   * @param tables each after those that it refers to
   */
  record Manifest(String version, String format, List<String> tables) {}

  private interface Content {
    void writeTo(OutputStream out) throws IOException, SQLException;
  }

  private Backup() {}

  /** Works whether or not a server is running on that home. */
  public static void write(Home home, Path file) throws IOException, SQLException {
    home.requireDatabase();
    if (home.embedded() && Connections.inUse(home)) {
      publish(file, out -> BackupDoor.fetch(home, out));
      return;
    }
    try (HikariDataSource source = Connections.open(home)) {
      write(source, file);
    }
  }

  static void write(DataSource source, Path file) throws IOException, SQLException {
    publish(file, out -> write(source, out));
  }

  /** The file appears whole or not at all, and an older one stays until then. */
  private static void publish(Path file, Content content) throws IOException, SQLException {
    Path partial = file.resolveSibling(file.getFileName() + ".partial");
    Files.deleteIfExists(partial);
    try {
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(createPrivate(partial)))) {
        content.writeTo(out);
      }
      // A zip's directory comes last, so one that broke off does not open.
      new ZipFile(partial.toFile()).close();
      Disk.moveIn(partial, file);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Only for its owner, since a backup holds the hashes of passwords. */
  static Path createPrivate(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? Files.createFile(
            file,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
        : Files.createFile(file);
  }

  public static void write(DataSource source, OutputStream out) throws IOException, SQLException {
    try (Connection connection = source.getConnection()) {
      connection.setAutoCommit(false);
      // One snapshot of all tables, which holds up no writer. H2 has it only at this level.
      connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
      stream(connection, true);
      try {
        write(connection, new ZipOutputStream(out));
      } finally {
        connection.rollback();
        stream(connection, false);
      }
    }
  }

  private static void write(Connection connection, ZipOutputStream zip)
      throws IOException, SQLException {
    // Most of it is gzipped already, and gains nothing from a harder try.
    zip.setLevel(Deflater.BEST_SPEED);
    Manifest manifest =
        new Manifest(Version.current(), format(connection), TableDump.tables(connection));
    zip.putNextEntry(new ZipEntry(MANIFEST));
    zip.write(Json.write(manifest).getBytes(UTF_8));
    for (String table : manifest.tables()) {
      zip.putNextEntry(new ZipEntry(table + ".jsonl"));
      TableDump.write(connection, table, zip);
    }
    zip.finish();
    zip.flush();
  }

  /**
   * H2 would read a whole table before it hands out the first row. PostgreSQL would end the
   * transaction while a slow reader keeps it waiting.
   */
  private static void stream(Connection connection, boolean on) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      if (connection.isWrapperFor(JdbcConnection.class)) {
        statement.execute("set lazy_query_execution " + on);
      } else if (on) {
        statement.execute("set local idle_in_transaction_session_timeout = '1h'");
      }
    }
  }

  static String format(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet last =
            statement.executeQuery(
                "select \"version\" from \"flyway_schema_history\" where \"version\" is not null"
                    + " and \"success\" order by \"installed_rank\" desc")) {
      last.next();
      return last.getString(1);
    }
  }
}
