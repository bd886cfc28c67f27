package io.stackyard.jobs;

import static org.quartz.SimpleScheduleBuilder.simpleSchedule;

import io.stackyard.operation.DueRuns;
import io.stackyard.operation.Outbox;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Webhook;
import io.stackyard.store.Schedule;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Instant;
import java.util.Date;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.quartz.JobKey;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.SimpleScheduleBuilder;
import org.quartz.Trigger;
import org.quartz.TriggerBuilder;

/**
 * Wakes each site at its scheduled times, and makes the rounds. A site has one trigger for its next
 * time, and no cron trigger, which would skip a time that the clocks jump over.
 */
@ApplicationScoped
public class Timetable {
  private static final Logger LOG = Logger.getLogger(Timetable.class.getName());
  private static final JobKey ROUNDS = JobKey.jobKey("rounds", "rounds");
  private static final int ROUNDS_SECONDS = 20;

  @Inject Schedulers schedulers;
  @Inject SiteStore sites;
  @Inject DueRuns due;
  @Inject RunQueue queue;
  @Inject Outbox outbox;
  @Inject Webhook webhook;
  @Inject Clock clock;

  private Scheduler quartz;

  @PostConstruct
  void create() {
    try {
      quartz = schedulers.create("timetable", 2, new Task(this::perform));
    } catch (SchedulerException e) {
      throw new IllegalStateException(e);
    }
  }

  void start() throws SchedulerException {
    Trigger regularly =
        TriggerBuilder.newTrigger()
            .withIdentity(ROUNDS.getName())
            .withSchedule(SimpleScheduleBuilder.repeatSecondlyForever(ROUNDS_SECONDS))
            .build();
    quartz.scheduleJob(Task.of(ROUNDS), Set.of(regularly), true);
    quartz.start();
  }

  void stop() throws SchedulerException {
    quartz.shutdown(true);
  }

  void onSettingsChanged(@Observes Sites.SettingsChanged changed) {
    try {
      attend(sites.get(changed.siteId()));
    } catch (SchedulerException e) {
      LOG.log(Level.WARNING, "A new schedule waits for the next rounds", e);
    }
  }

  private void perform(JobKey key) throws SchedulerException {
    if (key.equals(ROUNDS)) {
      makeRounds();
    } else {
      attend(sites.get(Long.parseLong(key.getGroup())));
    }
  }

  /** Makes good whatever a kill or an outage left undone. Every part may be repeated. */
  private void makeRounds() throws SchedulerException {
    queue.catchUp();
    for (Site site : sites.all()) {
      try {
        attend(site);
        outbox.catchUp(site);
        webhook.postNewAlerts(site);
      } catch (RuntimeException e) {
        LOG.log(Level.WARNING, "The rounds skipped " + site.name(), e);
      }
    }
  }

  /**
   * Queues what is due, and sets a trigger for each next time. A stale trigger finds nothing due.
   */
  @SuppressWarnings("JavaUtilDate") // Quartz takes no other.
  private void attend(Site site) throws SchedulerException {
    Instant now = clock.instant();
    due.request(site, now);
    for (Schedule schedule : site.settings().schedules()) {
      Instant next = schedule.next(now, site.zone());
      JobKey key = JobKey.jobKey(next.toString(), Long.toString(site.id()));
      if (!quartz.checkExists(key)) {
        Trigger once =
            TriggerBuilder.newTrigger()
                .withIdentity(key.getName(), key.getGroup())
                // Quartz fires up to two milliseconds early, when nothing would be due yet.
                .startAt(Date.from(next.plusMillis(10)))
                .withSchedule(simpleSchedule().withMisfireHandlingInstructionIgnoreMisfires())
                .build();
        quartz.scheduleJob(Task.of(key), Set.of(once), true);
      }
    }
  }
}
