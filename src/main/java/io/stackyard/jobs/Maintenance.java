package io.stackyard.jobs;

import io.stackyard.operation.Inbox;
import io.stackyard.operation.Outbox;
import io.stackyard.operation.RulesByKind;
import io.stackyard.operation.Webhook;
import io.stackyard.store.Database;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;

/**
 * What every node does in the background, every 20 seconds: it makes good whatever a kill or an
 * outage left undone, takes corrected deliveries, and posts new alerts. Every part may be repeated,
 * and on several nodes at once. It has a thread of its own, since it also watches over Quartz.
 */
@ApplicationScoped
public class Maintenance {
  private static final Duration PAUSE = Duration.ofSeconds(20);
  private static final Duration LONGEST_STEP = Duration.ofMinutes(3);

  @Inject Database database;
  @Inject SiteStore sites;
  @Inject RunQueue queue;
  @Inject Timetable timetable;
  @Inject Outbox outbox;
  @Inject Webhook webhook;
  @Inject Inbox inbox;
  @Inject RulesByKind rules;

  private final BackgroundLoop loop = new BackgroundLoop("maintenance", PAUSE, LONGEST_STEP);

  void start() {
    loop.start(this::pass);
  }

  void stop() {
    loop.stop();
  }

  Optional<String> trouble() {
    return loop.stalled()
        ? Optional.of("The background maintenance has stopped. The server's log may say why.")
        : Optional.empty();
  }

  /** Does all of it once. A step that fails holds up no other. */
  public synchronized void pass() {
    if (database.outage().isPresent()) {
      return;
    }
    loop.step("the queue of runs", queue::catchUp);
    loop.step("the timetable", timetable::replaceIfDead);
    for (Site site : sites.all()) {
      loop.step(
          "the inbox of " + site.name(),
          () -> database.onOneNode(-site.id(), () -> inbox.takeCorrections(site)));
      loop.step("the past days of " + site.name(), () -> rules.of(site).closeDays(site));
      loop.step("the schedule of " + site.name(), () -> timetable.attend(site));
      loop.step("the outbox of " + site.name(), () -> outbox.catchUp(site));
      loop.step("the old files of " + site.name(), () -> outbox.prune(site));
      loop.step(
          "the events of " + site.name(),
          () -> database.onOneNode(site.id(), () -> rules.of(site).publish(site)));
      loop.step(
          "the alerts of " + site.name(),
          () -> database.onOneNode(site.id(), () -> webhook.postNewAlerts(site)));
    }
  }
}
