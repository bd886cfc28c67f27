package io.stackyard.store;

import com.zaxxer.hikari.HikariDataSource;
import io.stackyard.catalog.Json;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;
import tools.jackson.core.JacksonException;

/** Fills a database, H2 or PostgreSQL, from a backup. What it replaces is kept beside it. */
public final class Restore {
  private static final Duration LIVE_NODE = Duration.ofSeconds(15);

  private Restore() {}

  /** Returns the file that holds what was there before, if anything was. */
  public static Optional<Path> from(Path backup, Home home, boolean overwrite)
      throws IOException, SQLException {
    Path aside =
        home.folder()
            .resolve(
                "before-restore-"
                    + Instant.now().toEpochMilli()
                    + (home.embedded() ? ".mv.db" : ".zip"));
    try (ScratchDatabase trial = new ScratchDatabase(home, "restoring")) {
      // Into a database of its own first, so that a damaged backup harms nothing.
      try (HikariDataSource source = Connections.open(trial.home())) {
        load(backup, source);
      } catch (IOException | SQLException | JacksonException | IllegalArgumentException e) {
        throw new BadInputException(
            Problem.plain(
                backup.toString(),
                "this is not a whole Stackyard backup.",
                "(" + e.getMessage() + ")"));
      }
      boolean replaced =
          home.embedded()
              ? moveIn(trial, home, overwrite, aside)
              : loadShared(backup, home, overwrite, aside);
      return replaced ? Optional.of(aside) : Optional.empty();
    } catch (FlywayException e) {
      throw Migrations.unusable(home, e);
    }
  }

  /** The old file is never opened, since it may be the damage that the restore is to mend. */
  private static boolean moveIn(ScratchDatabase restored, Home home, boolean overwrite, Path aside)
      throws IOException {
    boolean occupied = Files.exists(home.file());
    if (occupied) {
      refuseUnless(overwrite, Connections.inUse(home), home);
      keepAside(home.file(), aside);
    }
    restored.replace(home);
    return occupied;
  }

  /** Not moved, since a start after a kill would find no database, and begin an empty one. */
  private static void keepAside(Path file, Path aside) throws IOException {
    try {
      Files.createLink(aside, file);
    } catch (IOException | UnsupportedOperationException noLinks) {
      Files.copy(file, aside);
    }
  }

  private static boolean loadShared(Path backup, Home home, boolean overwrite, Path aside)
      throws IOException, SQLException {
    try (HikariDataSource source = Connections.open(home)) {
      boolean occupied = Migrations.flyway(source).load().info().current() != null;
      if (occupied) {
        refuseUnless(overwrite, hasLiveNode(source), home);
        Backup.write(source, aside);
        Migrations.flyway(source).cleanDisabled(false).load().clean();
      }
      load(backup, source);
      return occupied;
    }
  }

  private static void refuseUnless(boolean overwrite, boolean running, Home home) {
    if (running) {
      throw BadInputException.plain("A server is using the database " + home + ". Stop it first.");
    }
    if (!overwrite) {
      throw BadInputException.plain(
          "The database " + home + " holds data already. To replace it, add --overwrite.");
    }
  }

  private static boolean hasLiveNode(DataSource source) throws SQLException {
    try (Connection connection = source.getConnection();
        PreparedStatement recent =
            connection.prepareStatement(
                "select 1 from qrtz_scheduler_state where last_checkin_time > ?")) {
      recent.setLong(1, Instant.now().minus(LIVE_NODE).toEpochMilli());
      try (ResultSet nodes = recent.executeQuery()) {
        return nodes.next();
      }
    }
  }

  /** In the format in which it was written. The next start migrates it from there. */
  static void load(Path backup, DataSource source) throws IOException, SQLException {
    try (ZipFile zip = new ZipFile(backup.toFile())) {
      Backup.Manifest manifest =
          Json.MAPPER.readValue(
              zip.getInputStream(entry(zip, Backup.MANIFEST)), Backup.Manifest.class);
      MigrationVersion format = MigrationVersion.fromVersion(manifest.format());
      if (Stream.of(Migrations.flyway(source).load().info().all())
          .noneMatch(known -> format.equals(known.getVersion()))) {
        throw BadInputException.plain(
            "This backup is from the newer Stackyard "
                + manifest.version()
                + ". Restore it with that.");
      }
      Migrations.flyway(source).target(format).load().migrate();
      try (Connection connection = source.getConnection()) {
        connection.setAutoCommit(false);
        for (String table : manifest.tables()) {
          ZipEntry entry = entry(zip, table + ".jsonl");
          CheckedInputStream rows = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
          TableDump.read(connection, table, rows);
          if (rows.getChecksum().getValue() != entry.getCrc()) {
            throw new IOException(entry.getName() + " is damaged");
          }
        }
        connection.commit();
      }
    }
  }

  private static ZipEntry entry(ZipFile zip, String name) throws IOException {
    return Optional.ofNullable(zip.getEntry(name))
        .orElseThrow(() -> new IOException("it lacks " + name));
  }
}
