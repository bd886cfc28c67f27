package io.stackyard.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.Properties;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;

/**
 * One opening of the H2 file, from the first connection until H2 closes it. H2 does that after a
 * failed write and when memory runs out. Its connections then still call themselves valid, and a
 * commit that was under way returns as if it were stored. The connections made here do neither.
 */
final class H2File extends PlainDataSource {
  /**
   * H2 checks the newest 20 chunks when it opens a file, and goes back in time if one is gone. So
   * the space of a chunk is used again only after more versions than that.
   */
  private static final int VERSIONS_KEPT = 32;

  private static final int VERSIONS_BETWEEN_COMPACTIONS = 32;
  private static final int LEAST_PERCENT_LIVE = 66;
  private static final int BYTES_COMPACTED_AT_ONCE = 1024 * 1024;

  private final Home home;
  private final Object commits = new Object();
  private long compactedAt;
  private volatile org.h2.engine.@Nullable Database engine;

  H2File(Home home) {
    this.home = home;
  }

  @Override
  public synchronized Connection getConnection() throws SQLException {
    requireOpen();
    boolean crashed = engine == null && CrashRecovery.prepare(home);
    JdbcConnection connection = new CheckedConnection();
    if (engine == null) {
      org.h2.engine.Database opened = ((SessionLocal) connection.getSession()).getDatabase();
      MVStore store = opened.getStore().getMvStore();
      store.setVersionsToKeep(VERSIONS_KEPT);
      // H2 keeps dead chunks for 45 seconds, in the hope that the disk has caught up by then.
      store.setRetentionTime(0);
      if (crashed) {
        CrashRecovery.rollBackLeftovers(opened);
      }
      engine = opened;
    }
    return connection;
  }

  private Optional<MVStore> store() {
    return Optional.ofNullable(engine).map(opened -> opened.getStore().getMvStore());
  }

  boolean failed() {
    return store()
        .filter(store -> store.getPanicException() != null || store.isClosed())
        .isPresent();
  }

  /** What made H2 close the file, if it kept that. */
  Optional<Throwable> cause() {
    return store().map(MVStore::getPanicException);
  }

  /** Lets go of the file without writing to it, so that it can be opened again. */
  void abandon() {
    Optional.ofNullable(engine).ifPresent(org.h2.engine.Database::shutdownImmediately);
  }

  private void requireOpen() throws SQLException {
    if (failed()) {
      throw new SQLException("H2 has closed the database " + home, "08006", cause().orElse(null));
    }
  }

  /**
   * Moves the few live pages out of old chunks, whose space is then free. H2 leaves that to its
   * background writer, which it does not start when each commit is written at once.
   */
  private void compact(MVStore store) {
    long version = store.getCurrentVersion();
    if (version - compactedAt >= VERSIONS_BETWEEN_COMPACTIONS) {
      compactedAt = version;
      // H2 waits for its lock in a way that an interrupt would break.
      boolean interrupted = Thread.interrupted();
      try {
        store.compact(LEAST_PERCENT_LIVE, BYTES_COMPACTED_AT_ONCE);
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }

  private static Properties login() {
    Properties login = new Properties();
    Connections.user().ifPresent(user -> login.setProperty("user", user));
    Connections.password().ifPresent(password -> login.setProperty("password", password));
    return login;
  }

  private final class CheckedConnection extends JdbcConnection {
    CheckedConnection() throws SQLException {
      super(home.url(), login(), null, null, false);
    }

    @Override
    public void commit() throws SQLException {
      if (getSession() != null && getSession().hasPendingTransaction()) {
        commitAlone();
      } else {
        super.commit();
      }
      requireOpen();
    }

    /**
     * H2 frees a transaction's rows before it marks it as committed. A second one could build on it
     * and reach the disk first, and a crash would then keep the second without the first.
     */
    private void commitAlone() throws SQLException {
      synchronized (commits) {
        try {
          store().ifPresent(H2File.this::compact);
        } catch (MVStoreException e) {
          throw new SQLException(e);
        }
        super.commit();
      }
    }

    @Override
    public boolean isValid(int seconds) {
      return !failed() && super.isValid(seconds);
    }
  }
}
