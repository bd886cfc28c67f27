package io.stackyard.testing;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.SiteKind;
import io.stackyard.jobs.Container;
import io.stackyard.jobs.Startup;
import io.stackyard.operation.ImportTerms;
import io.stackyard.operation.Imports;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.store.BackdatingClock;
import io.stackyard.store.Database;
import io.stackyard.store.Home;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Alternative;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.transaction.TransactionManager;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jberet.creation.BatchCDIExtension;
import org.jberet.tx.LocalTransactionManager;
import org.jboss.weld.bootstrap.spi.BeanDiscoveryMode;
import org.jboss.weld.environment.se.Weld;
import org.jboss.weld.environment.se.WeldContainer;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.ReflectionSupport;

/** The application without a server: the real store, operations, JBeret and Quartz, on Weld. */
public final class Application implements AutoCloseable {
  public static final String MANAGER = "manager";

  private static final Logger ROOT_LOG = Logger.getLogger("");
  private static final Logger JBERET_LOG = Logger.getLogger("org.jberet");
  private static final AtomicInteger SITES = new AtomicInteger();
  private static final TestClock CLOCK = new TestClock();
  private static @Nullable Application shared;
  private static Home starting = Home.configured();

  private final WeldContainer beans;
  private final Home home;

  /** Stands in for the machine and the application server. */
  @Alternative
  @Priority(1)
  @Dependent
  public static class Setting implements Container {
    @Produces
    @Singleton
    Home home() {
      return starting;
    }

    @Produces
    Clock clock() {
      return new BackdatingClock(CLOCK);
    }

    @Override
    public Executor executor() {
      return task -> {
        Thread thread = new Thread(task, "batch");
        thread.setDaemon(true);
        thread.start();
      };
    }

    @Override
    public TransactionManager transactions() {
      return LocalTransactionManager.getInstance();
    }
  }

  private Application(Home home) {
    ROOT_LOG.setLevel(Level.WARNING);
    // It logs each run that a test lets fail on purpose.
    JBERET_LOG.setLevel(Level.OFF);
    System.setProperty("stackyard.inbox.quietMillis", "300");
    starting = home;
    this.home = home;
    beans =
        new Weld(UUID.randomUUID().toString())
            .disableDiscovery()
            .skipShutdownHook()
            .setBeanDiscoveryMode(BeanDiscoveryMode.ANNOTATED)
            .addPackages(true, Database.class, Runs.class, Startup.class)
            .addPackages(true, operationsOfTheKinds())
            .addBeanClass(Setting.class)
            .addExtension(new BatchCDIExtension())
            .initialize();
  }

  /** One for all tests, which keep apart by using sites of their own. Its clock is real again. */
  public static synchronized Application shared() {
    CLOCK.reset();
    if (shared == null) {
      shared = new Application(Databases.fresh());
    }
    return shared;
  }

  /**
   * One on other data. The shared one stops, since a JVM has room for one Quartz and one JBeret.
   */
  public static synchronized Application on(Home home) {
    if (shared != null) {
      shared.close();
      shared = null;
    }
    return new Application(home);
  }

  /** A class of each kind's {@code operation} package, by which Weld finds the package. */
  private static Class<?>[] operationsOfTheKinds() {
    List<Class<?>> found = new ArrayList<>();
    for (SiteKind kind : Catalog.kinds()) {
      String name = kind.getClass().getPackageName().replace(".catalog", ".operation.package-info");
      ReflectionSupport.tryToLoadClass(name).ifSuccess(found::add);
    }
    return found.toArray(Class<?>[]::new);
  }

  public <T> T get(Class<T> type) {
    return beans.select(type).get();
  }

  public Home home() {
    return home;
  }

  public TestClock clock() {
    return CLOCK;
  }

  /** A new site with the tables of a folder. */
  public Site site(Path tables) {
    String name = "site-" + SITES.incrementAndGet();
    take(name, tables);
    return get(Sites.class).named(name);
  }

  /** Imports files that are true now. */
  public Imports.Receipt take(String site, Path tables) {
    return take(site, tables, ImportTerms.NOW);
  }

  public Imports.Receipt take(String site, Path tables, ImportTerms terms) {
    return get(Imports.class)
        .take(
            site, MANAGER, tables, String.valueOf(tables.getFileName()), options -> options, terms);
  }

  /** The site as it is now. */
  public Site now(Site site) {
    return get(Sites.class).named(site.name());
  }

  /** Runs a planner to its end, with options as pairs of name and value. */
  public Run run(Site site, String planner, String... options) {
    Map<String, String> typed = new HashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      typed.put(options[i], options[i + 1]);
    }
    return ended(get(Runs.class).request(now(site), MANAGER, planner, typed));
  }

  public Run ended(Run run) {
    return eventually(
        () -> Optional.of(get(Runs.class).get(run.id())).filter(now -> now.state().ended()));
  }

  /** Waits for something that another thread does. The limit only ends a test that hangs. */
  public static <T> T eventually(Supplier<Optional<T>> outcome) {
    Instant limit = Instant.now().plus(Duration.ofMinutes(2));
    for (Optional<T> seen = outcome.get(); Instant.now().isBefore(limit); seen = outcome.get()) {
      if (seen.isPresent()) {
        return seen.get();
      }
      LockSupport.parkNanos(Duration.ofMillis(15).toNanos());
    }
    throw new AssertionError("It never happened");
  }

  @Override
  public void close() {
    beans.shutdown();
  }
}
