package io.stackyard.jobs;

import static org.quartz.SimpleScheduleBuilder.simpleSchedule;

import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.quartz.JobKey;
import org.quartz.ObjectAlreadyExistsException;
import org.quartz.SchedulerException;
import org.quartz.TriggerBuilder;

/** Hands runs to the nodes, a few at a time, first those that drivers wait for. */
@ApplicationScoped
public class RunQueue {
  private static final Logger LOG = Logger.getLogger(RunQueue.class.getName());
  private static final int RUNS_AT_ONCE = 2;
  private static final Duration HEAD_START = Duration.ofDays(365);

  @Inject Schedulers schedulers;
  @Inject Launcher launcher;
  @Inject RunList runs;
  @Inject Sites sites;
  @Inject Attempts attempts;

  private KeptScheduler quartz;

  @PostConstruct
  void create() {
    Task task = new Task(key -> launcher.see(Long.parseLong(key.getName())));
    quartz =
        schedulers.create("runs", Integer.getInteger("stackyard.runsAtOnce", RUNS_AT_ONCE), task);
  }

  void start() throws SchedulerException {
    quartz.start();
  }

  /** The runs under way stay unfinished, and go on at the next start or on another node. */
  void stop() {
    quartz.stop(attempts::cancelAll);
  }

  void onQueued(@Observes Runs.Queued queued) {
    try {
      offer(queued.run());
    } catch (SchedulerException e) {
      LOG.log(Level.WARNING, "Run " + queued.run().id() + " waits for the maintenance", e);
    }
  }

  /** Offers the runs that a kill or an outage kept from Quartz. */
  void catchUp() throws SchedulerException {
    quartz.replaceIfDead(attempts::cancelAll);
    for (Run run : runs.unfinished()) {
      if (!quartz.get().checkExists(key(run))) {
        offer(run);
      }
    }
  }

  @SuppressWarnings("JavaUtilDate") // Quartz takes no other.
  private void offer(Run run) throws SchedulerException {
    boolean daily =
        run.scheduled()
            && sites.of(run).kind().planners().get(0).name().equals(run.order().planner());
    // Quartz orders by time before priority, so an earlier time is what puts a run first.
    Instant due = Instant.now().minus(daily || run.order().release() ? HEAD_START : Duration.ZERO);
    try {
      quartz
          .get()
          .scheduleJob(
              Task.of(key(run)),
              TriggerBuilder.newTrigger()
                  .startAt(Date.from(due))
                  .withSchedule(simpleSchedule().withMisfireHandlingInstructionIgnoreMisfires())
                  .build());
    } catch (ObjectAlreadyExistsException offeredMeanwhile) {
      LOG.fine(offeredMeanwhile::toString);
    }
  }

  private static JobKey key(Run run) {
    return JobKey.jobKey(Long.toString(run.id()));
  }
}
