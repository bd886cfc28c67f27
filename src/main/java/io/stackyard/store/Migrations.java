package io.stackyard.store;

import java.io.IOException;
import java.sql.SQLException;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Brings a database to this version's format, with the migrations in {@code db/}. */
public final class Migrations {
  private Migrations() {}

  /** Backs up an embedded database before changing it, and refuses one from a newer version. */
  public static void apply(Home home, DataSource source) {
    try {
      Flyway flyway = flyway(source).load();
      MigrationInfoService info = flyway.info();
      if (Stream.of(info.all())
          .anyMatch(each -> each.getState() == MigrationState.FUTURE_SUCCESS)) {
        throw new UnusableDatabaseException(
            "The database " + home + " was written by a newer Stackyard. Use that version.", null);
      }
      MigrationInfo current = info.current();
      if (info.pending().length == 0) {
        return;
      }
      if (current != null && home.embedded()) {
        Backup.write(
            source, home.folder().resolve("before-upgrade-from-" + current.getVersion() + ".zip"));
      }
      flyway.migrate();
    } catch (FlywayException | IOException | SQLException e) {
      throw new UnusableDatabaseException(
          "The database " + home + " cannot be brought up to date: " + e.getMessage(), e);
    }
  }

  static FluentConfiguration flyway(DataSource source) {
    return Flyway.configure(Migrations.class.getClassLoader())
        .dataSource(source)
        .locations("classpath:db")
        .failOnMissingLocations(true)
        .loggers("slf4j");
  }
}
