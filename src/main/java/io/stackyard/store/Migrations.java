package io.stackyard.store;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/**
 * Brings a database to this version's format, with the migrations in {@code db/}. A kill at any
 * point leaves either format whole. PostgreSQL runs each migration in a transaction. H2 cannot, so
 * its file is never migrated: a new one is filled from a backup, migrated, and moved in.
 */
public final class Migrations {
  private static final String NO_PRIVILEGE = "42501";

  private Migrations() {}

  /** Refuses a database from a newer version. */
  public static void apply(Home home) {
    try {
      if (home.inFile()) {
        replaceIfOld(home);
        return;
      }
      try (HikariDataSource source = Connections.open(home)) {
        if (isOld(home, source)) {
          flyway(source).load().migrate();
        }
      }
    } catch (FlywayException | IOException | SQLException e) {
      throw unusable(home, e);
    }
  }

  static UnusableDatabaseException unusable(Home home, Exception failure) {
    Throwable root = ExceptionUtils.getRootCause(failure);
    String reason =
        root instanceof SQLException sql && NO_PRIVILEGE.equals(sql.getSQLState())
            ? "its login may not create tables. Make the login its owner: ALTER DATABASE name OWNER TO login."
            : root.getMessage();
    return new UnusableDatabaseException(
        "The database " + home + " cannot be brought up to date: " + reason, failure);
  }

  private static void replaceIfOld(Home home) throws IOException, SQLException {
    Optional<Path> backup = Optional.empty();
    if (Files.exists(home.file())) {
      try (HikariDataSource old = Connections.open(home)) {
        if (!isOld(home, old)) {
          return;
        }
        backup = backUp(home, old);
      }
    }
    try (ScratchDatabase next = new ScratchDatabase(home, "upgrading")) {
      try (HikariDataSource source = Connections.open(next.home())) {
        if (backup.isPresent()) {
          Restore.load(backup.get(), source);
        }
        flyway(source).load().migrate();
      }
      next.replace(home);
    }
  }

  /** None if it holds nothing, as when a release that migrated in place was killed at its start. */
  private static Optional<Path> backUp(Home home, DataSource old) throws IOException, SQLException {
    String format;
    try (Connection connection = old.getConnection()) {
      if (TableDump.allEmpty(connection)) {
        return Optional.empty();
      }
      format = Backup.format(connection);
    }
    Path file = home.folder().resolve("before-upgrade-from-" + format + ".zip");
    Backup.write(old, file);
    return Optional.of(file);
  }

  private static boolean isOld(Home home, DataSource source) {
    MigrationInfo[] all = flyway(source).load().info().all();
    if (Stream.of(all).anyMatch(each -> each.getState() == MigrationState.FUTURE_SUCCESS)) {
      throw new UnusableDatabaseException(
          "The database " + home + " was written by a newer Stackyard. Use that version.", null);
    }
    return Stream.of(all)
        .map(MigrationInfo::getState)
        .anyMatch(state -> !state.isApplied() || state.isFailed());
  }

  static FluentConfiguration flyway(DataSource source) {
    return Flyway.configure(Migrations.class.getClassLoader())
        .dataSource(source)
        .locations("classpath:db")
        .failOnMissingLocations(true)
        .loggers("slf4j");
  }
}
