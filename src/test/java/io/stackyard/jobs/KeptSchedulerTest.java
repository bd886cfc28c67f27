package io.stackyard.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.store.Database;
import io.stackyard.testing.Application;
import io.stackyard.testing.Await;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.lang3.ThreadUtils;
import org.junit.jupiter.api.Test;
import org.quartz.JobKey;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.TriggerBuilder;
import org.quartz.impl.StdSchedulerFactory;
import org.quartz.listeners.SchedulerListenerSupport;

class KeptSchedulerTest {
  private final AtomicBoolean outOfMemory = new AtomicBoolean(true);
  private final AtomicBoolean done = new AtomicBoolean();

  @Test
  void aSchedulerWhoseThreadDiedIsReplaced() throws SchedulerException {
    KeptScheduler kept =
        new KeptScheduler("mortal", this::build, Application.shared().get(Database.class));
    kept.start();
    Scheduler first = kept.get();
    kept.replaceIfDead(() -> {});
    assertThat(kept.get()).isSameAs(first);
    offer(kept);
    Await.until(
        "its thread to die",
        () -> ThreadUtils.findThreadsByName("mortal_QuartzSchedulerThread").isEmpty());

    kept.replaceIfDead(() -> {});

    offer(kept);
    Await.until("a job to be done", done::get);
    kept.stop(() -> {});
  }

  private static void offer(KeptScheduler kept) throws SchedulerException {
    kept.get()
        .scheduleJob(Task.of(JobKey.jobKey("job")), TriggerBuilder.newTrigger().startNow().build());
  }

  /** It keeps its jobs in memory, and tells its listeners of a failed start on its own thread. */
  private Scheduler build() throws SchedulerException {
    Properties settings = new Properties();
    settings.setProperty("org.quartz.scheduler.instanceName", "mortal");
    settings.setProperty("org.quartz.threadPool.threadCount", "1");
    Scheduler quartz = new StdSchedulerFactory(settings).getScheduler();
    quartz.setJobFactory(
        (bundle, ignored) -> {
          if (outOfMemory.get()) {
            throw new SchedulerException("made by a test");
          }
          return new Task(key -> done.set(true));
        });
    quartz
        .getListenerManager()
        .addSchedulerListener(
            new SchedulerListenerSupport() {
              @Override
              public void schedulerError(String message, SchedulerException cause) {
                outOfMemory.set(false);
                throw new OutOfMemoryError("made by a test");
              }
            });
    return quartz;
  }
}
