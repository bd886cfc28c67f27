package io.stackyard.jobs;

import io.stackyard.store.Database;
import java.time.Duration;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.lang3.ThreadUtils;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;

/** A Quartz scheduler that is replaced when its thread has died, and that never holds up a stop. */
final class KeptScheduler {
  private static final Logger LOG = Logger.getLogger(KeptScheduler.class.getName());
  private static final Duration LONGEST_STOP = Duration.ofSeconds(20);

  /** Builds a scheduler that is not yet started. */
  interface Factory {
    Scheduler build() throws SchedulerException;
  }

  private final String name;
  private final Factory factory;
  private final Database database;
  private volatile Scheduler quartz;
  private boolean stopped;

  KeptScheduler(String name, Factory factory, Database database) {
    this.name = name;
    this.factory = factory;
    this.database = database;
    try {
      quartz = factory.build();
    } catch (SchedulerException e) {
      throw new IllegalStateException(e);
    }
  }

  Scheduler get() {
    return quartz;
  }

  void start() throws SchedulerException {
    quartz.start();
  }

  /** Quartz's own thread outlives exceptions, but not an error such as running out of memory. */
  synchronized void replaceIfDead(Runnable endJobs) throws SchedulerException {
    if (stopped) {
      return;
    }
    if (quartz.isShutdown()
        || ThreadUtils.findThreadsByName(name + "_QuartzSchedulerThread").isEmpty()) {
      LOG.warning("The scheduler of " + name + " has died, and is replaced");
      shutDown(endJobs);
      quartz = factory.build();
    }
    if (!quartz.isStarted()) {
      quartz.start();
    }
  }

  /** Takes no more jobs, tells those under way to end, and waits for them for a while. */
  synchronized void stop(Runnable endJobs) {
    stopped = true;
    shutDown(endJobs);
  }

  /** Without its database, Quartz tries for ever to note that a job has ended. */
  private void shutDown(Runnable endJobs) {
    Scheduler old = quartz;
    Thread stopping =
        new Thread(
            () -> {
              try {
                if (!old.isShutdown()) {
                  old.standby();
                  endJobs.run();
                  old.shutdown(database.outage().isEmpty());
                }
              } catch (SchedulerException e) {
                LOG.log(Level.WARNING, "The scheduler of " + name + " did not stop in order", e);
              }
            },
            "stopping " + name);
    stopping.setDaemon(true);
    stopping.start();
    try {
      stopping.join(LONGEST_STOP.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
