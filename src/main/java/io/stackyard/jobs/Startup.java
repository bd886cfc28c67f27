package io.stackyard.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.operation.Demo;
import io.stackyard.operation.Upgrades;
import io.stackyard.store.BackupDoor;
import io.stackyard.store.Database;
import io.stackyard.store.UnusableDatabaseException;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.BeforeDestroyed;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.quartz.SchedulerException;

/** Opens the database and starts the engines when the application is deployed. */
@ApplicationScoped
public class Startup {
  /** Observers of the application's start that need the database come after this priority. */
  public static final int PRIORITY = 1000;

  @Inject Database database;
  @Inject JBeret jberet;
  @Inject RunQueue queue;
  @Inject Timetable timetable;
  @Inject Maintenance maintenance;
  @Inject Demo demo;
  @Inject Upgrades upgrades;
  @Inject Container container;
  @Inject BackupDoor backups;

  private volatile boolean ready;

  void start(@Observes @Priority(PRIORITY) @Initialized(ApplicationScoped.class) Object event)
      throws SchedulerException, IOException {
    try {
      database.source();
    } catch (RuntimeException e) {
      // The container wraps what a bean throws while it is made.
      Throwable cause = ExceptionUtils.throwableOfType(e, UnusableDatabaseException.class);
      if (cause == null) {
        throw e;
      }
      // Payara would log a stack trace, and then keep running with nothing deployed.
      new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8)
          .println(cause.getMessage());
      Runtime.getRuntime().halt(1);
    }
    upgrades.carryOver();
    jberet.operator();
    String samples = System.getProperty("stackyard.samples");
    if (samples != null) {
      demo.load(Path.of(samples), container.executor());
    }
    backups.open();
    queue.start();
    timetable.start();
    maintenance.start();
    ready = true;
  }

  void stop(@Observes @BeforeDestroyed(ApplicationScoped.class) Object event) {
    if (ready) {
      ready = false;
      maintenance.stop();
      timetable.stop();
      queue.stop();
    }
  }

  /** Why this node cannot do its work at the moment, in words that anyone may read. */
  public Optional<String> trouble() {
    return ready
        ? database.outage().or(maintenance::trouble)
        : Optional.of("The server is starting or stopping.");
  }
}
