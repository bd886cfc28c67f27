package io.stackyard.jobs;

import static org.quartz.SimpleScheduleBuilder.simpleSchedule;

import io.stackyard.operation.DueRuns;
import io.stackyard.operation.Sites;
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
import org.quartz.SchedulerException;
import org.quartz.Trigger;
import org.quartz.TriggerBuilder;

/**
 * Wakes each site at its scheduled times. A site has one trigger for its next time, and no cron
 * trigger, which would skip a time that the clocks jump over.
 */
@ApplicationScoped
public class Timetable {
  private static final Logger LOG = Logger.getLogger(Timetable.class.getName());

  /** Release 1.0.0 stored its maintenance as a job under this key. */
  private static final JobKey RETIRED = JobKey.jobKey("rounds", "rounds");

  @Inject Schedulers schedulers;
  @Inject SiteStore sites;
  @Inject DueRuns due;
  @Inject Clock clock;

  private KeptScheduler quartz;

  @PostConstruct
  void create() {
    quartz =
        schedulers.create(
            "timetable", 2, new Task(key -> attend(sites.get(Long.parseLong(key.getGroup())))));
  }

  void start() throws SchedulerException {
    quartz.get().deleteJob(RETIRED);
    quartz.start();
  }

  void stop() {
    quartz.stop(() -> {});
  }

  void replaceIfDead() throws SchedulerException {
    quartz.replaceIfDead(() -> {});
  }

  void onSettingsChanged(@Observes Sites.SettingsChanged changed) {
    try {
      attend(sites.get(changed.siteId()));
    } catch (SchedulerException e) {
      LOG.log(Level.WARNING, "A new schedule waits for the maintenance", e);
    }
  }

  /**
   * Queues what is due, and sets a trigger for each next time. A stale trigger finds nothing due.
   */
  @SuppressWarnings("JavaUtilDate") // Quartz takes no other.
  void attend(Site site) throws SchedulerException {
    Instant now = clock.instant();
    due.request(site, now);
    for (Schedule schedule : site.settings().schedules()) {
      Instant next = schedule.next(now, site.zone());
      JobKey key = JobKey.jobKey(next.toString(), Long.toString(site.id()));
      if (!quartz.get().checkExists(key)) {
        Trigger once =
            TriggerBuilder.newTrigger()
                .withIdentity(key.getName(), key.getGroup())
                // Quartz fires up to two milliseconds early, when nothing would be due yet.
                .startAt(Date.from(next.plusMillis(10)))
                .withSchedule(simpleSchedule().withMisfireHandlingInstructionIgnoreMisfires())
                .build();
        quartz.get().scheduleJob(Task.of(key), Set.of(once), true);
      }
    }
  }
}
