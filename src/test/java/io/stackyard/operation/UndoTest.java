package io.stackyard.operation;

import static io.stackyard.testing.Application.MANAGER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.lanes.catalog.LaneColumn;
import io.stackyard.lanes.catalog.LaneTables;
import io.stackyard.lanes.operation.LaneDetail;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Schedule;
import io.stackyard.store.Site;
import io.stackyard.store.Standing;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.Row;
import io.stackyard.tables.TableSpec;
import io.stackyard.testing.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UndoTest {
  private static final LocalDate MONDAY = LocalDate.of(2026, 3, 2);

  private final Application app = Application.shared();
  private final Undo undo = app.get(Undo.class);
  private final Releases releases = app.get(Releases.class);
  private final Random random = new Random(32);

  @TempDir Path folder;
  private UndoneSite kind;
  private Site site;

  @ParameterizedTest
  @EnumSource
  void bookingsUndosImportsAndScheduledReleasesKeepTheBooksAndOnePlan(UndoneSite which)
      throws IOException {
    open(which);
    for (int day = 1; day <= 12; day++) {
      app.clock().set(MONDAY.plusDays(day) + "T10:00:00Z");
      if (random.nextBoolean()) {
        bookAndUndo();
      }
      kind.book(app, now(), random);
      assertSound();
      if (random.nextInt(3) == 0) {
        app.take(site.name(), write(kind.change(app, now(), random)));
        assertSound();
      }
      if (!kind.planner.isEmpty() && (random.nextBoolean() || needsAPlan())) {
        app.get(Runs.class)
            .requestScheduled(now(), kind.planner, MONDAY.plusDays(day))
            .ifPresent(app::ended);
        assertSound();
      }
      assertThat(needsAPlan()).isFalse();
    }
    if (!kind.planner.isEmpty()) {
      assertThat(app.get(Journal.class).since(now(), Releases.RELEASED, Instant.EPOCH))
          .extracting(Entry::actor)
          .contains(Runs.SCHEDULE);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"COILS", "LANES"})
  void aBookingWaitsUntilThoseAfterItAreUndone(UndoneSite which) throws IOException {
    open(which);
    Map<String, Object> before = state();
    long first = booked();
    long second = booked();
    Map<String, Object> after = state();

    assertThatThrownBy(() -> undo.reverse(site, MANAGER, first))
        .hasMessageContaining("entry " + second + " rests on it");
    assertThat(state()).isEqualTo(after);
    undo.reverse(site, MANAGER, second);
    assertThat(undo.reverse(site, MANAGER, first).repeated()).isFalse();
    assertThat(undo.reverse(site, MANAGER, first).repeated()).isTrue();
    assertThat(state()).isEqualTo(before);
  }

  @Test
  void aScheduledReleaseWaitsWhileAPeriodIsBeingWorked() throws IOException {
    open(UndoneSite.LANES);
    Optional<Run> worked = inForce();

    app.clock().set(MONDAY.plusDays(1) + "T05:00:00Z");
    app.ended(
        app.get(Runs.class)
            .requestScheduled(now(), kind.planner, MONDAY.plusDays(1))
            .orElseThrow());

    assertThat(inForce()).isEqualTo(worked);
    assertThat(app.get(Alerts.class).of(now()))
        .extracting(Alert::kind)
        .contains(Alert.Kind.NOT_RELEASED);
  }

  private void open(UndoneSite which) throws IOException {
    kind = which;
    app.clock().set(MONDAY + "T10:00:00Z");
    site = app.site(kind.tables().isEmpty() ? kind.sample() : write(kind.tables()));
    if (!kind.planner.isEmpty()) {
      releases.release(app.run(site, kind.planner), MANAGER);
      // It begins far ahead, so that only the test starts it.
      Schedule daily =
          new Schedule(
              kind.planner,
              LocalTime.NOON,
              List.of(DayOfWeek.values()),
              true,
              Instant.parse("2200-01-01T00:00:00Z"));
      app.get(Sites.class).configure(now(), MANAGER, settings -> settings.withSchedule(daily));
    }
  }

  private long booked() {
    kind.book(app, now(), random);
    return undo.last(now(), 1).get(0).id();
  }

  private void bookAndUndo() {
    Map<String, Object> before = state();
    List<Entry> earlier = undo.last(now(), 1);
    kind.book(app, now(), random);
    assertThat(state()).isNotEqualTo(before);
    for (List<Entry> last = undo.last(now(), 1);
        !last.equals(earlier);
        last = undo.last(now(), 1)) {
      undo.reverse(site, MANAGER, last.get(0).id());
    }
    assertThat(state()).isEqualTo(before);
  }

  private Map<String, Object> state() {
    Map<String, Object> state = new TreeMap<>();
    site.kind()
        .schema()
        .tables()
        .forEach(spec -> state.put(spec.name(), rows(spec).stream().map(Row::cells).toList()));
    state.put("plan", inForce().map(Run::id));
    return state;
  }

  private List<Row> rows(TableSpec spec) {
    return app.get(TableHistory.class).data(now()).rows(spec);
  }

  private Optional<Run> inForce() {
    return kind.planner.isEmpty() ? Optional.empty() : releases.inForce(now(), kind.planner);
  }

  private boolean needsAPlan() {
    return !kind.planner.isEmpty()
        && app.get(Alerts.class).of(now()).stream()
            .anyMatch(alert -> alert.kind() == Alert.Kind.BROKEN_PLAN);
  }

  private void assertSound() {
    List<Run> runs =
        app.get(RunList.class).all(Page.ALL).stream()
            .filter(run -> run.siteId() == site.id())
            .toList();
    assertThat(releases.standings(runs).values().stream().filter(Standing.RELEASED::equals))
        .hasSize(kind.planner.isEmpty() ? 0 : 1);
    inForce().ifPresent(run -> assertThat(app.get(Audit.class).verify(run).problems()).isEmpty());
    if (kind == UndoneSite.LANES) {
      List<Entry> periods =
          app.get(Journal.class).since(now(), "lane-period", Instant.EPOCH).stream()
              .filter(entry -> undo.stands(site, entry))
              .toList();
      int came =
          periods.stream()
              .mapToInt(entry -> Integer.parseInt(entry.noted(LaneDetail.SUPPLY).split(" ", 2)[0]))
              .sum();
      int left =
          periods.stream()
              .mapToInt(entry -> Integer.parseInt(entry.noted(LaneDetail.RETRIEVED)))
              .sum();
      List<Row> waiting =
          rows(LaneTables.CARRIED).stream()
              .filter(row -> row.whole(LaneColumn.PERIOD) == 0)
              .toList();
      assertThat(sum(rows(LaneTables.STOCK), LaneColumn.PALLETS))
          .isEqualTo(UndoneSite.OPENING_STOCK + came - left);
      assertThat(
              left
                  + sum(rows(LaneTables.FLOWS), LaneColumn.DEMAND)
                  + sum(waiting, LaneColumn.CARRIED))
          .isEqualTo(UndoneSite.PERIODS * UndoneSite.DEMAND);
    }
  }

  private static int sum(List<Row> rows, LaneColumn column) {
    return rows.stream().mapToInt(row -> row.whole(column)).sum();
  }

  private Site now() {
    return app.now(site);
  }

  private Path write(Map<String, String> tables) throws IOException {
    Path files = Files.createTempDirectory(folder, "tables");
    for (Map.Entry<String, String> table : tables.entrySet()) {
      Files.writeString(files.resolve(table.getKey() + ".csv"), table.getValue());
    }
    return files;
  }
}
