package io.stackyard.operation;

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
          .filter(day -> !runs.wasScheduled(site, schedule.planner(), day))
          .flatMap(day -> runs.requestScheduled(site, schedule.planner(), day))
          .ifPresent(queued::add);
    }
    // Made here, so that they exist before anything is due.
    folders.inbox(site);
    folders.outbox(site);
    return queued;
  }
}
