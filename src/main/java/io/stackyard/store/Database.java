package io.stackyard.store;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.hibernate.query.SelectionQuery;
import org.jspecify.annotations.Nullable;

/**
 * The pool, Hibernate and transactions. Transactions are local to the pool and not JTA's, so that
 * the store also works without a server, and a planner's long batch step holds no transaction open.
 */
@ApplicationScoped
public class Database {
  private static final ThreadLocal<@Nullable Work> CURRENT = new ThreadLocal<>();

  private static final String NO_ANSWER = "The database does not answer. Try again shortly.";

  private record Work(Session session, List<Runnable> afterCommit) {}

  @Inject Home home;
  private Pool pool;
  private SessionFactory sessions;

  @PostConstruct
  void open() {
    Migrations.apply(home);
    pool = new Pool(home);
    Configuration hibernate = new Configuration();
    Entities.ALL.forEach(hibernate::addAnnotatedClass);
    hibernate.getProperties().put(AvailableSettings.JAKARTA_NON_JTA_DATASOURCE, pool);
    hibernate.getProperties().put(AvailableSettings.JSON_FORMAT_MAPPER, new NoFormats());
    hibernate.getProperties().put(AvailableSettings.XML_FORMAT_MAPPER, new NoFormats());
    sessions =
        hibernate
            .setProperty(AvailableSettings.JAKARTA_VALIDATION_MODE, "none")
            .setProperty(AvailableSettings.XML_MAPPING_ENABLED, "false")
            .setProperty(
                AvailableSettings.JTA_PLATFORM,
                "org.hibernate.engine.transaction.jta.platform.internal.NoJtaPlatform")
            .setProperty(
                AvailableSettings.PHYSICAL_NAMING_STRATEGY,
                "org.hibernate.boot.model.naming.CamelCaseToUnderscoresNamingStrategy")
            .setProperty(AvailableSettings.GENERATE_STATISTICS, "true")
            .setProperty(AvailableSettings.LOG_SESSION_METRICS, "false")
            .buildSessionFactory();
  }

  @PreDestroy
  void close() {
    sessions.close();
    pool.close();
  }

  /** Does the work in a transaction: the one that this thread is in, or else a new one. */
  public <T> T call(Function<Session, T> work) {
    Work current = CURRENT.get();
    if (current != null) {
      return work.apply(current.session());
    }
    List<Runnable> afterCommit = new ArrayList<>();
    T result;
    try {
      result =
          sessions.fromTransaction(
              session -> {
                SiteScope.current().applyTo(session);
                CURRENT.set(new Work(session, afterCommit));
                return work.apply(session);
              });
    } finally {
      CURRENT.remove();
    }
    afterCommit.forEach(Runnable::run);
    return result;
  }

  public void run(Consumer<Session> work) {
    call(
        session -> {
          work.accept(session);
          return true;
        });
  }

  /** Runs a query whose parameters are {@code ?1}, {@code ?2} and so on. */
  <T> List<T> select(Page page, String hql, Class<T> type, Object... values) {
    return call(
        session -> {
          SelectionQuery<T> query = session.createSelectionQuery(hql, type);
          for (int i = 0; i < values.length; i++) {
            query.setParameter(i + 1, values[i]);
          }
          // Hibernate sizes its list by the limit, so the highest would cost 4 MB for each query.
          if (page.limit() < Page.ALL.limit()) {
            query.setMaxResults(page.limit());
          }
          return query.setFirstResult(page.offset()).getResultList();
        });
  }

  /** Runs the action once this thread's transaction has been committed. */
  public void afterCommit(Runnable action) {
    requireNonNull(CURRENT.get(), "a transaction").afterCommit().add(action);
  }

  public DataSource source() {
    return pool;
  }

  /** How many SQL statements Hibernate has sent since the start. */
  public long statements() {
    return sessions.getStatistics().getPrepareStatementCount();
  }

  boolean inTransaction() {
    return CURRENT.get() != null;
  }

  /** Grows each time that the database is opened again after a failure. */
  int openings() {
    return pool.openings();
  }

  /**
   * Does the work unless another node is doing that of the same key. It holds no site's lock, so it
   * may be slow.
   */
  public void onOneNode(long key, Runnable work) throws SQLException {
    if (home.embedded()) {
      work.run();
      return;
    }
    try (Connection connection = pool.getConnection();
        PreparedStatement lock =
            connection.prepareStatement("select pg_try_advisory_xact_lock(?)")) {
      connection.setAutoCommit(false);
      lock.setLong(1, key);
      try (ResultSet got = lock.executeQuery()) {
        if (got.next() && got.getBoolean(1)) {
          work.run();
        }
      }
      connection.rollback();
    }
  }

  /** Why the database cannot be used at the moment, in words that anyone may read. */
  public Optional<String> outage() {
    try (Connection connection = pool.getConnection()) {
      return connection.isValid(2) ? Optional.empty() : Optional.of(NO_ANSWER);
    } catch (SQLException e) {
      return Optional.of(explain(e));
    }
  }

  /** Whether the failure came from the database or the way to it, and not from the request. */
  public static boolean caused(Throwable failure) {
    return ExceptionUtils.indexOfType(failure, SQLException.class) >= 0;
  }

  /** Whether the failure is that of an outage with a known reason, which needs no stack trace. */
  public static boolean refused(Throwable failure) {
    return OutageException.behind(failure).isPresent();
  }

  /** Whether the failure came from a disk that is full or cannot be written. */
  public static boolean causedByDisk(Throwable failure) {
    return OutageException.behind(failure).filter(OutageException::disk).isPresent();
  }

  /** A failure that the database caused, in words that anyone may read. */
  public static String explain(Throwable failure) {
    return OutageException.behind(failure).map(OutageException::reason).orElse(NO_ANSWER);
  }
}
