package io.stackyard.operation;

import static java.util.Objects.requireNonNull;

import io.stackyard.message.Message;
import io.stackyard.store.AwaitedTables;
import io.stackyard.store.Detail;
import io.stackyard.store.Disk;
import io.stackyard.store.Entry;
import io.stackyard.store.Home;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Works out from a site's state what needs attention, so that an alert ends with its cause. */
@ApplicationScoped
public class Alerts {
  private static final Duration RECENT = Duration.ofDays(1);
  private static final Duration DELIVERY_TIME = Duration.ofMinutes(1);

  @Inject RulesByKind rules;
  @Inject RunList runs;
  @Inject Journal journal;
  @Inject Causes causes;
  @Inject Releases releases;
  @Inject Outbox outbox;
  @Inject HeldDeliveries held;
  @Inject AwaitedTables awaited;
  @Inject Clock clock;
  @Inject Home home;

  public List<Alert> of(Site site) {
    Instant now = clock.instant();
    List<Alert> alerts = new ArrayList<>(rules.of(site).alerts(site, now));
    alerts.addAll(failedRuns(site, site.dayOf(now)));
    alerts.addAll(refusedFiles(site, now.minus(RECENT)));
    alerts.addAll(held.alerts(site));
    for (Entry refusal : journal.since(site, Releases.REFUSED, now.minus(RECENT))) {
      Run run = runs.find(requireNonNull(refusal.runId())).orElseThrow();
      if (releases.inForce(site, run.order().planner(), run.order().date()).isEmpty()
          && !awaited.cameAfter(site, run)) {
        alerts.add(
            about(Alert.Kind.NOT_RELEASED, run.id(), "was not released:", Causes.of(refusal)));
      }
    }
    for (Entry release : outbox.undelivered(site)) {
      if (release.at().isBefore(now.minus(DELIVERY_TIME))) {
        long run = requireNonNull(release.runId());
        alerts.add(
            about(
                Alert.Kind.NOT_DELIVERED,
                run,
                "could not be written to the outbox.",
                Message.NONE));
      }
    }
    Disk.scarceRoom(home).ifPresent(bytes -> alerts.add(lowDisk(site.dayOf(now), bytes)));
    return alerts;
  }

  private static Alert lowDisk(LocalDate today, long bytes) {
    String megabytes = Long.toString(bytes / 1_000_000);
    String message =
        "The disk of the data folder has only " + megabytes + " MB left. Make room on it.";
    return new Alert(Alert.Kind.LOW_DISK, today.toString(), megabytes, message);
  }

  /**
   * Only the latest run of a planner and day counts, so planning again clears the alert. A study
   * that somebody asked for concerns only them.
   */
  private List<Alert> failedRuns(Site site, LocalDate today) {
    Set<String> seen = new HashSet<>();
    List<Alert> alerts = new ArrayList<>();
    for (Run run : runs.forDays(site, today, today.plusYears(1))) {
      if (seen.add(run.order().planner() + run.order().date())
          && run.state() == Run.State.FAILED
          && (run.scheduled() || rules.of(site).releasable(run.order().planner()))
          && !mendedSince(site, run)) {
        alerts.add(about(Alert.Kind.FAILED_RUN, run.id(), "failed:", causes.of(run)));
      }
    }
    return alerts;
  }

  /**
   * Whether tables were imported or edited after the run failed. Only a new run can tell if that
   * was enough. Bookings do not count, since they go on all day.
   */
  public boolean mendedSince(Site site, Run failed) {
    Instant ended = Objects.requireNonNullElse(failed.finishedAt(), failed.requestedAt());
    return Stream.of(Imports.IMPORTED, Edits.EDITED)
        .flatMap(action -> journal.since(site, action, ended).stream())
        .anyMatch(entry -> !entry.noted(Detail.TABLES).isEmpty());
  }

  private List<Alert> refusedFiles(Site site, Instant since) {
    List<Alert> alerts = new ArrayList<>();
    for (Entry refusal : uncorrected(site, Inbox.REFUSED, since)) {
      String folder = refusal.noted(Detail.FOLDER);
      String message =
          "Files from the inbox were refused, and lie in " + folder + ": " + Causes.of(refusal);
      alerts.add(new Alert(Alert.Kind.REFUSED_FILE, folder, Causes.of(refusal), message));
    }
    return alerts;
  }

  /** The deliveries that were set aside so, and whose tables have not come since. */
  private List<Entry> uncorrected(Site site, String action, Instant since) {
    List<Entry> all = journal.since(site, action, since);
    Set<Long> open = all.isEmpty() ? Set.of() : awaited.entries(site, site.dayOf(since));
    return all.stream().filter(entry -> open.contains(entry.id())).toList();
  }

  private static Alert about(Alert.Kind kind, long run, String what, Message reason) {
    return new Alert(
        kind, Long.toString(run), reason, ("Run " + run + " " + what + " " + reason).strip());
  }
}
