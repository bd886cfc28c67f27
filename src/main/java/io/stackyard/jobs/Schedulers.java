package io.stackyard.jobs;

import io.stackyard.store.Database;
import io.stackyard.store.Home;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import org.quartz.Job;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.impl.StdSchedulerFactory;
import org.quartz.utils.ConnectionProvider;
import org.quartz.utils.DBConnectionManager;

/** Builds Quartz schedulers on the application's database, clustered where it is shared. */
@ApplicationScoped
public class Schedulers {
  private static final String SOURCE = "stackyard";

  @Inject Home home;
  @Inject Database database;

  /** A scheduler that is not yet started, and runs every job with the given one. */
  KeptScheduler create(String name, int threads, Job job) {
    return new KeptScheduler(name, () -> build(name, threads, job), database);
  }

  private Scheduler build(String name, int threads, Job job) throws SchedulerException {
    DBConnectionManager.getInstance().addConnectionProvider(SOURCE, new Pool(database));
    Properties settings = new Properties();
    Map.ofEntries(
            Map.entry("scheduler.instanceName", name),
            Map.entry("scheduler.instanceId", UUID.randomUUID().toString()),
            Map.entry("scheduler.makeSchedulerThreadDaemon", "true"),
            Map.entry("scheduler.threadsInheritContextClassLoaderOfInitializer", "true"),
            // How soon this node notices work that another has queued and has no room for.
            Map.entry("scheduler.idleWaitTime", home.embedded() ? "30000" : "2000"),
            Map.entry("threadPool.threadCount", Integer.toString(threads)),
            Map.entry("threadPool.makeThreadsDaemons", "true"),
            Map.entry("jobStore.class", "org.quartz.impl.jdbcjobstore.JobStoreTX"),
            // It reads job data as plain bytes, which suits H2 as well.
            Map.entry(
                "jobStore.driverDelegateClass", "org.quartz.impl.jdbcjobstore.PostgreSQLDelegate"),
            Map.entry("jobStore.dataSource", SOURCE),
            Map.entry("jobStore.useProperties", "true"),
            Map.entry("jobStore.makeThreadsDaemons", "true"),
            Map.entry("jobStore.acquireTriggersWithinLock", "true"),
            Map.entry("jobStore.isClustered", Boolean.toString(!home.embedded())),
            Map.entry("jobStore.clusterCheckinInterval", "3000"),
            Map.entry("jobStore.dbRetryInterval", "3000"))
        .forEach((key, value) -> settings.setProperty("org.quartz." + key, value));
    if (home.embedded()) {
      // Alone, Quartz recovers the jobs of a killed server by finding its own name on them.
      settings.setProperty("org.quartz.scheduler.instanceId", "alone");
    }
    Scheduler scheduler = new StdSchedulerFactory(settings).getScheduler();
    scheduler.setJobFactory((bundle, ignored) -> job);
    return scheduler;
  }

  private record Pool(Database database) implements ConnectionProvider {
    @Override
    public Connection getConnection() throws SQLException {
      return database.source().getConnection();
    }

    @Override
    public void initialize() {}

    @Override
    public void shutdown() {}
  }
}
