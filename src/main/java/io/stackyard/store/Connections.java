package io.stackyard.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Logger;
import org.apache.commons.io.file.PathUtils;
import org.h2.api.ErrorCode;

/** Opens the connection pool, and says in plain words why if it cannot. */
public final class Connections {
  private static final int POOL_SIZE = 16;
  private static final long WAIT_MILLIS = 10_000;

  /**
   * A node that loses power leaves its locks behind. PostgreSQL notices within 30 seconds that it
   * is gone, or within two minutes that it hangs, and nobody waits for a lock for longer than ten.
   */
  private static final String TIME_OUTS =
      """
      set lock_timeout = '10s';
      set idle_in_transaction_session_timeout = '2min';
      set tcp_keepalives_idle = 15;
      set tcp_keepalives_interval = 5;
      set tcp_keepalives_count = 3;
      set tcp_user_timeout = '30s';
      select set_config('synchronous_commit', 'on', false)
        where current_setting('synchronous_commit') = 'off'
      """;

  private static final String SOCKET_SECONDS = "60";

  private Connections() {}

  /** For commands and migrations, whose statements may take long. */
  public static HikariDataSource open(Home home) {
    return open(home, configuration(home));
  }

  /** For a server, which must never wait for ever. */
  static HikariDataSource openWithTimeOuts(Home home) {
    HikariConfig config = configuration(home);
    if (!home.embedded()) {
      config.setConnectionInitSql(TIME_OUTS);
      config.addDataSourceProperty("socketTimeout", SOCKET_SECONDS);
      config.addDataSourceProperty("tcpKeepAlive", "true");
    }
    return open(home, config);
  }

  private static HikariDataSource open(Home home, HikariConfig config) {
    HikariDataSource pool;
    try {
      Files.createDirectories(home.folder());
      pool = new HikariDataSource(config);
    } catch (IOException | RuntimeException e) {
      throw new UnusableDatabaseException(explain(home, e), e);
    }
    if (!writable(pool)) {
      pool.close();
      throw new UnusableDatabaseException(
          "The database " + home + " cannot be written. Check its permissions.", null);
    }
    hideFromOthers(home);
    return pool;
  }

  /** The file holds the hashes of passwords. Its group keeps what an administrator gave it. */
  private static void hideFromOthers(Home home) {
    if (!home.inFile() || !PathUtils.isPosix(home.file())) {
      return;
    }
    try {
      Set<PosixFilePermission> permissions =
          new HashSet<>(Files.getPosixFilePermissions(home.file()));
      if (permissions.removeAll(PosixFilePermissions.fromString("------rwx"))) {
        Files.setPosixFilePermissions(home.file(), permissions);
      }
    } catch (IOException notOurs) {
      Logger.getLogger(Connections.class.getName())
          .warning("Every user of this machine can read " + home.file() + ": " + notOurs);
    }
  }

  /** Whether a server holds the H2 file open. */
  static boolean inUse(Home home) throws IOException {
    try (FileChannel file = FileChannel.open(home.file(), StandardOpenOption.READ)) {
      return file.tryLock(0, Long.MAX_VALUE, true) == null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return true;
    }
  }

  private static HikariConfig configuration(Home home) {
    HikariConfig config = new HikariConfig();
    config.setPoolName("stackyard");
    if (home.inFile()) {
      config.setDataSource(new H2File(home));
    } else {
      config.setJdbcUrl(home.url());
      config.setDriverClassName(home.embedded() ? "org.h2.Driver" : "org.postgresql.Driver");
      user().ifPresent(config::setUsername);
      password().ifPresent(config::setPassword);
    }
    config.setMaximumPoolSize(POOL_SIZE);
    config.setMinimumIdle(2);
    config.setConnectionTimeout(WAIT_MILLIS);
    if (home.embedded()) {
      // H2 closes the file when its last connection is retired.
      config.setMaxLifetime(0);
    }
    return config;
  }

  static Optional<String> user() {
    return Optional.ofNullable(System.getenv("STACKYARD_DATABASE_USER"));
  }

  static Optional<String> password() {
    return Optional.ofNullable(System.getenv("STACKYARD_DATABASE_PASSWORD"));
  }

  private static boolean writable(HikariDataSource pool) {
    try (Connection connection = pool.getConnection()) {
      return !connection.getMetaData().isReadOnly();
    } catch (SQLException e) {
      return false;
    }
  }

  private static String explain(Home home, Throwable failure) {
    Throwable root = failure;
    for (Throwable each = failure; each != null; each = each.getCause()) {
      if (each instanceof SQLException sql
          && sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
        return "Another Stackyard is using the database "
            + home
            + ". Stop it, or choose another folder with --data.";
      }
      root = each;
    }
    if (!home.embedded() && !home.url().startsWith("jdbc:postgresql:")) {
      return "The database " + home + " is unknown. Its URL must start with jdbc:postgresql:.";
    }
    String cause = root.getClass().getSimpleName() + ": " + root.getMessage();
    return "The database " + home + " cannot be opened for writing (" + cause + ").";
  }
}
