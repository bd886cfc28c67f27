package io.stackyard.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Alert;
import io.stackyard.operation.DueRuns;
import io.stackyard.operation.Inbox;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.operation.SiteFolders;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Yard;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.store.Schedule;
import io.stackyard.store.Site;
import io.stackyard.store.SiteSettings;
import io.stackyard.store.Standing;
import io.stackyard.testing.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class ScheduleTest {
  private static final List<DayOfWeek> EVERY_DAY = List.of(DayOfWeek.values());

  private final Application app = Application.shared();

  /** Asks what is due every quarter of an hour, and lists when which day was queued. */
  private List<String> queued(
      String zone, String time, List<DayOfWeek> weekdays, String from, int hours) {
    Instant start = Instant.parse(from);
    Site site =
        scheduled(zone, new Schedule("assign", LocalTime.parse(time), weekdays, false, start));
    List<String> queued = new ArrayList<>();
    for (int quarter = 0; quarter <= 4 * hours; quarter++) {
      Instant now = start.plus(Duration.ofMinutes(15L * quarter));
      app.get(DueRuns.class)
          .request(site, now)
          .forEach(run -> queued.add(app.ended(run).order().date() + " at " + now));
    }
    return queued;
  }

  /** The schedule is not stored, so that only the test's clock drives it. */
  private Site scheduled(String zone, Schedule schedule) {
    Site site = new Yard(app).site();
    SiteSettings settings = site.settings().withZone(ZoneId.of(zone)).withSchedule(schedule);
    return new Site(site.id(), site.name(), site.kind(), settings, site.revisions());
  }

  @Test
  void aTimeThatTheClocksSkipIsPlannedJustAfterTheChange() {
    assertThat(queued("Europe/Rome", "02:30", EVERY_DAY, "2026-03-28T12:00:00Z", 48))
        .containsExactly(
            "2026-03-29 at 2026-03-29T01:30:00Z", "2026-03-30 at 2026-03-30T00:30:00Z");
  }

  @Test
  void aTimeThatTheClocksRepeatIsPlannedOnce() {
    assertThat(queued("Europe/Rome", "02:30", EVERY_DAY, "2026-10-24T12:00:00Z", 48))
        .containsExactly(
            "2026-10-25 at 2026-10-25T00:30:00Z", "2026-10-26 at 2026-10-26T01:30:00Z");
  }

  @Test
  void theDayIsTheSitesOnEitherSideOfTheServersMidnight() {
    List<DayOfWeek> monday = List.of(DayOfWeek.MONDAY);
    assertThat(queued("Pacific/Auckland", "00:15", monday, "2026-03-01T00:00:00Z", 60))
        .containsExactly("2026-03-02 at 2026-03-01T11:15:00Z");
    assertThat(queued("America/Los_Angeles", "23:45", monday, "2026-03-01T00:00:00Z", 60))
        .containsExactly("2026-03-02 at 2026-03-03T07:45:00Z");
  }

  @Test
  void afterDaysOfDowntimeOnlyTheLastMissedDayStartsAndOnlyOnce() {
    Site site =
        scheduled(
            "UTC",
            new Schedule(
                "assign",
                LocalTime.of(5, 0),
                EVERY_DAY,
                false,
                Instant.parse("2026-02-20T00:00:00Z")));
    Instant back = Instant.parse("2026-03-03T09:00:00Z");
    assertThat(app.get(DueRuns.class).request(site, back))
        .extracting(run -> app.ended(run).order().date().toString())
        .containsExactly(Yard.TUESDAY);
    assertThat(app.get(DueRuns.class).request(site, back)).isEmpty();
  }

  @Test
  void theNextTimeSkipsDaysOff() {
    Schedule mondays =
        new Schedule("assign", LocalTime.of(5, 0), List.of(DayOfWeek.MONDAY), false, Instant.EPOCH);
    assertThat(mondays.next(Instant.parse("2026-03-23T04:00:00Z"), ZoneId.of("Europe/Rome")))
        .isEqualTo("2026-03-30T03:00:00Z");
  }

  @Test
  void theRealSchedulerGoesFromInboxToOutbox() throws IOException {
    Yard yard = new Yard(app);
    SiteFolders folders = app.get(SiteFolders.class);
    Instant now = Instant.now();
    ZonedDateTime soon = now.plusSeconds(2).atZone(yard.site().zone());
    Files.writeString(
        folders.inbox(yard.site()).resolve("storage.csv"),
        Yard.STORAGE + soon.toLocalDate() + ",FRESH,3\n");
    Schedule schedule = new Schedule("assign", soon.toLocalTime(), EVERY_DAY, true, now);
    app.get(Sites.class)
        .configure(yard.site(), "someone", settings -> settings.withSchedule(schedule));

    Entry delivery =
        Application.eventually(
            () -> yard.journal().stream().filter(e -> e.action().equals("deliver")).findAny());
    app.get(Sites.class)
        .configure(yard.site(), "someone", settings -> SiteSettings.initial(settings.zone()));
    assertThat(folders.outbox(yard.site()).resolve(delivery.detail().get("file")))
        .content()
        .contains("FRESH");
    assertThat(yard.reserved()).hasSize(1);
    assertThat(
            app.get(Executions.class).of(app.get(Runs.class).get(delivery.runId())).get(0).steps())
        .extracting(Executions.Step::name)
        .containsExactly("inbox", "freeze", "plan", "check", "store");
  }

  private Run scheduledWith(Yard yard, LocalDate day) {
    Schedule later =
        new Schedule(
            "assign", LocalTime.NOON, EVERY_DAY, true, Instant.parse("2200-01-01T00:00:00Z"));
    app.get(Sites.class)
        .configure(yard.site(), "someone", settings -> settings.withSchedule(later));
    return app.ended(
        app.get(Runs.class).requestScheduled(yard.site(), "assign", day).orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(strings = {"A99,X,1,2026-01-05\n", ""})
  void aDayWithoutItsStockStaysADraftUntilTheCorrectedFileComes(String rows) throws IOException {
    Yard yard = new Yard(app);
    LocalDate day = LocalDate.parse(Yard.MONDAY);
    Path inbox = app.get(SiteFolders.class).inbox(yard.site());
    Files.writeString(inbox.resolve("stock.csv"), Yard.STOCK + rows);

    Run draft = scheduledWith(yard, day);

    assertThat(app.get(Releases.class).standing(draft)).isEqualTo(Standing.DRAFT);
    assertThat(app.get(Releases.class).obstacle(draft)).isEmpty();
    assertThat(yard.alerts())
        .contains(
            Alert.Kind.NOT_RELEASED,
            rows.isEmpty() ? Alert.Kind.HELD_FILE : Alert.Kind.REFUSED_FILE);
    yard.take("storage", Yard.STORAGE + Yard.TUESDAY + ",Q,1\n");
    assertThat(app.get(Runs.class).isOwed(yard.site(), "assign", day))
        .as("another table is no correction")
        .isFalse();

    Files.writeString(inbox.resolve("stock.csv"), Yard.STOCK + "A1,OLD,3,2026-01-05\n");
    app.get(Inbox.class).takeCorrections(yard.site());
    app.ended(app.get(Runs.class).requestScheduled(yard.site(), "assign", day).orElseThrow());

    assertThat(yard.reserved()).containsExactly("A2", "A3");
    assertThat(yard.alerts())
        .doesNotContain(Alert.Kind.NOT_RELEASED, Alert.Kind.HELD_FILE, Alert.Kind.REFUSED_FILE);
    assertThat(app.get(Runs.class).isOwed(yard.site(), "assign", day)).isFalse();
  }

  @Test
  void theRestartOfAnOldFailedRunLeavesThePlanInForce() {
    Yard yard = new Yard(app);
    Run failed = scheduledWith(yard, LocalDate.parse("2026-03-04"));
    yard.take("storage", Yard.STORAGE + "2026-03-04,P,3\n");
    Run inForce = yard.release(yard.plan("2026-03-04"));

    Run again = app.ended(app.get(Runs.class).restart(failed, "someone"));

    assertThat(app.get(Releases.class).standings(List.of(inForce, again)))
        .isEqualTo(Map.of(inForce.id(), Standing.RELEASED, again.id(), Standing.DRAFT));
  }

  @Test
  void aFailedDayIsTriedAgainWithItsInboxAndADoubleClickStartsOneRun() throws IOException {
    Yard yard = new Yard(app);
    Runs runs = app.get(Runs.class);
    LocalDate day = LocalDate.parse("2026-03-04");
    Run failed = app.ended(runs.requestScheduled(yard.site(), "assign", day).orElseThrow());
    assertThat(failed.error()).contains("no storage list");
    assertThat(runs.isOwed(yard.site(), "assign", day)).isFalse();
    Schedule later =
        new Schedule(
            "assign", LocalTime.NOON, EVERY_DAY, true, Instant.parse("2200-01-01T00:00:00Z"));
    app.get(Sites.class)
        .configure(yard.site(), "someone", settings -> settings.withSchedule(later));
    assertThat(runs.isOwed(yard.site(), "assign", day)).as("once the time is moved on").isTrue();

    Files.writeString(
        app.get(SiteFolders.class).inbox(yard.site()).resolve("storage.csv"),
        Yard.STORAGE + day + ",FRESH,3\n");
    Run again = app.ended(runs.restart(failed, "someone", failed.id()));

    assertThat(runs.restart(failed, "someone", failed.id())).isEqualTo(again);
    assertThat(yard.reserved()).hasSize(1);
    Instant morning = yard.site().startOf(day);
    assertThat(yard.site().dayOf(app.get(DueRuns.class).next(yard.site(), later, morning)))
        .isEqualTo(day.plusDays(1));
  }
}
