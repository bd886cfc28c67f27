package io.stackyard.store;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The server's connections. When H2 has closed its file, the next caller opens it again, as a
 * restart would. Until the disk takes writes again, every caller is refused at once.
 */
final class Pool extends PlainDataSource implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Pool.class.getName());
  private static final Duration BETWEEN_TRIALS = Duration.ofMillis(250);

  private final Home home;
  private volatile HikariDataSource connections;
  private volatile int openings = 1;
  private @Nullable Exception obstacle;
  private long triedAt;
  private boolean closed;

  Pool(Home home) {
    this.home = home;
    connections = Connections.openWithTimeOuts(home);
  }

  @Override
  public Connection getConnection() throws SQLException {
    if (failedFile().isPresent()) {
      reopen();
    }
    return connections.getConnection();
  }

  /** Grows with each recovery, after which what was not committed must be forgotten. */
  int openings() {
    return openings;
  }

  private Optional<H2File> failedFile() {
    return connections.getDataSource() instanceof H2File file && file.failed()
        ? Optional.of(file)
        : Optional.empty();
  }

  private synchronized void reopen() throws OutageException {
    Optional<H2File> failed = failedFile();
    if (failed.isEmpty() || closed) {
      return;
    }
    if (obstacle == null) {
      LOG.log(Level.SEVERE, "H2 has closed the database", failed.get().cause().orElse(null));
    } else if (System.nanoTime() - triedAt < BETWEEN_TRIALS.toNanos()) {
      throw OutageException.ofDisk(obstacle);
    }
    try {
      failed.get().abandon();
      connections.close();
      Disk.tryWriting(home);
      HikariDataSource reopened = Connections.openWithTimeOuts(home);
      openings++;
      connections = reopened;
      obstacle = null;
      LOG.warning("The database is open again");
    } catch (IOException | UnusableDatabaseException e) {
      triedAt = System.nanoTime();
      obstacle = e;
      throw OutageException.ofDisk(e);
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    failedFile().ifPresent(H2File::abandon);
    connections.close();
  }
}
