package io.stackyard.operation;

import io.stackyard.store.Run;
import io.stackyard.store.Schedule;
import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Decides which scheduled runs a site is owed. Asking twice, or on two nodes, plans a day once. */
@ApplicationScoped
public class DueRuns {
  @Inject Runs runs;
  @Inject SiteFolders folders;

  /** Queues them, and returns those that it queued. */
  public List<Run> request(Site site, Instant now) {
    List<Run> queued = new ArrayList<>();
    for (Schedule schedule : site.settings().schedules()) {
      schedule
          .lastDue(now, site.zone())
          .filter(day -> runs.isOwed(site, schedule.planner(), day))
          .flatMap(day -> runs.requestScheduled(site, schedule.planner(), day))
          .ifPresent(queued::add);
    }
    // Made here, so that they exist before anything is due.
    folders.inbox(site);
    folders.outbox(site);
    return queued;
  }

  /** When the schedule will next start a run, which is not on a day that has had its own. */
  public Instant next(Site site, Schedule schedule, Instant now) {
    Instant next = schedule.next(now, site.zone());
    return runs.isOwed(site, schedule.planner(), site.dayOf(next))
        ? next
        : schedule.next(next, site.zone());
  }
}
