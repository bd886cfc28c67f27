package io.stackyard.coils.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.coils.catalog.CoilColumn;
import io.stackyard.coils.catalog.CoilTables;
import io.stackyard.coils.catalog.WorksReader;
import io.stackyard.coils.check.CoilReplay;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.SlotTaken;
import io.stackyard.coils.report.CoilReport;
import io.stackyard.coils.report.Handling;
import io.stackyard.operation.Alert;
import io.stackyard.operation.Alerts;
import io.stackyard.operation.Audit;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Releases;
import io.stackyard.samples.coilyard.SampleYard;
import io.stackyard.solver.Status;
import io.stackyard.store.Entry;
import io.stackyard.store.PlanStore;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.Standing;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.testing.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoilDaysTest {
  private static final String USER = Application.MANAGER;
  private static final LocalDate MONDAY = LocalDate.of(2026, 3, 2);
  private static final String HEADER =
      "coil,width_class,diameter_class,warehouse,arrives,dispatch_from,dispatch_until,dispatch_warehouse,allowed,stays\n";
  private static final String STAYS = "A,1,1,mill,,2026-04-01,2026-04-01,,,no\n";
  private static final String ARRIVES = "B,2,2,mill,2026-03-03,2026-04-01,2026-04-01,,,no\n";
  private static final String LEAVES = "C,1,1,mill,,2026-03-02,2026-03-02,yard,,no\n";

  private final Application app = Application.shared();
  private final CoilDays days = app.get(CoilDays.class);
  private final CoilPlans plans = app.get(CoilPlans.class);
  private final Releases releases = app.get(Releases.class);
  @TempDir Path folder;
  private Site site;

  @Test
  @Tag("slow")
  void tenDaysWithExceptionsKeepTheBooksAndAPlanInForce() {
    site = app.site(SampleYard.FOLDER);
    Random random = new Random(21);
    Map<String, String> expected = places();
    for (LocalDate day = MONDAY; day.isBefore(MONDAY.plusDays(10)); day = day.plusDays(1)) {
      Map<String, String> classes = classes();
      List<Handling> tasks = plans.report(release()).tasksOn(day);
      assertStandingCoilsKeep(classes, tasks);
      List<LineReport> exceptions = work(tasks, expected, random);
      days.confirm(site, USER, day, null, exceptions.get(0));
      days.book(site, USER, day, null, exceptions.subList(1, exceptions.size()));

      assertThat(places()).isEqualTo(expected);
      assertThat(days.openDay(app.now(site))).isEqualTo(day.plusDays(1));
      assertThat(data().rows(CoilTables.FOOTPRINTS))
          .allMatch(row -> expected.containsKey(row.text(CoilColumn.COIL)));
      assertThat(app.get(PlanStore.class).of(inForce().id()).orElseThrow().origin())
          .isLessThan(inForce().id());
      CoilReplay.check(WorksReader.read(data()), plans.report(inForce()).plan());
    }
    assertThat(app.get(Audit.class).verify(inForce()).problems()).isEmpty();
  }

  /** Does the list, but fails at one coil of each kind of task, and then does no more with it. */
  private static List<LineReport> work(
      List<Handling> tasks, Map<String, String> places, Random random) {
    Map<String, LineReport> exceptions = new LinkedHashMap<>();
    for (Handling.Kind kind :
        List.of(Handling.Kind.ARRIVE, Handling.Kind.RELOCATE, Handling.Kind.DISPATCH)) {
      List<Handling> lines =
          tasks.stream()
              .filter(task -> task.kind() == kind && !exceptions.containsKey(task.coil()))
              .toList();
      int failing = random.nextInt(Math.max(1, lines.size()));
      for (int i = 0; i < lines.size(); i++) {
        Handling task = lines.get(i);
        if (i == failing) {
          exceptions.put(task.coil(), new LineReport(task.coil(), LineOutcome.of(kind, false)));
        } else if (kind == Handling.Kind.DISPATCH) {
          places.remove(task.coil());
        } else {
          places.put(task.coil(), task.to());
        }
      }
    }
    return List.copyOf(exceptions.values());
  }

  private static void assertStandingCoilsKeep(Map<String, String> classes, List<Handling> tasks) {
    Map<String, String> told = new HashMap<>();
    for (Handling task : tasks) {
      told.put(task.coil(), task.kind() == Handling.Kind.STOCK ? task.toClass() : task.fromClass());
    }
    // Where a coil that was not moved still fills its slot, another has to be given a new one.
    assertThat(
            classes.keySet().stream()
                .filter(
                    coil -> !told.get(coil).isEmpty() && !told.get(coil).equals(classes.get(coil))))
        .hasSizeLessThan(3);
  }

  @Test
  @Tag("slow")
  void dailyReplansWithoutExceptionsChangeNeitherTheTotalNorAList() throws IOException {
    site = app.site(SampleYard.FOLDER);
    // Later windows move a year on, so that the days which the horizon gains bring no work.
    String coils = Files.readString(SampleYard.FOLDER.resolve("coils.csv"));
    take(Map.of("coils", coils.replaceAll("2026-(03-3|0[4-9]-)", "2027-$1")));
    Run first = app.run(site, "coils", "time-limit", "600");
    releases.release(first, USER);
    CoilReport proven = plans.report(first);
    assertThat(proven.plan().status()).isEqualTo(Status.OPTIMAL);
    int relocations = 0;
    for (LocalDate day = MONDAY; day.isBefore(MONDAY.plusDays(10)); day = day.plusDays(1)) {
      Run worked = inForce();
      relocations +=
          Integer.parseInt(
              days.book(site, USER, day, null, List.of())
                  .orElseThrow()
                  .noted(CoilDetail.RELOCATIONS));
      assertThat(inForce()).as("no repair is needed").isEqualTo(worked);

      List<Handling> next = new ArrayList<>(plans.report(release()).tasksOn(day.plusDays(1)));
      next.removeIf(task -> task.kind() == Handling.Kind.STOCK);
      assertThat(next).isEqualTo(proven.tasksOn(day.plusDays(1)));
      assertThat(plans.report(inForce()).lastDay()).isEqualTo(day.plusDays(28));
    }
    assertThat(relocations + plans.report(inForce()).plan().total())
        .isEqualTo(proven.plan().total());
  }

  @Test
  void aDayIsBookedOnceAndInOrderAndTheLastLeavesATableToPlanFrom() throws IOException {
    tinySite();
    assertThatThrownBy(() -> book(MONDAY)).hasMessageContaining("No plan is in force");
    Run draft = app.run(site, "coils");
    release();

    assertThatThrownBy(() -> book(MONDAY.plusDays(1)))
        .hasMessageContaining("next day to book is 2026-03-02");
    assertThat(book(MONDAY)).isPresent();
    assertThat(book(MONDAY)).isEmpty();
    assertThatThrownBy(() -> book(MONDAY, new LineReport("C", LineOutcome.NOT_MOVED)))
        .hasMessageContaining("booked 2026-03-02 already");
    assertThatThrownBy(() -> releases.release(draft, USER)).isInstanceOf(ConflictException.class);
    book(MONDAY.plusDays(1));
    book(MONDAY.plusDays(2));

    assertThat(plans.inForce(app.now(site))).isEmpty();
    assertThat(plans.report(release()).works().firstDay()).isEqualTo(MONDAY.plusDays(3));
  }

  @Test
  void aCoilThatWasNotMovedIsNotDispatchedAndComesFirstTomorrow() throws IOException {
    tinySite();
    release();

    book(MONDAY, new LineReport(" c", LineOutcome.NOT_MOVED));

    assertThat(places()).containsEntry("C", "mill");
    assertThat(plans.report(inForce()).plan().dispatches())
        .containsExactly(new CoilPlan.Dispatch(MONDAY.plusDays(1), "C"));
  }

  @Test
  void whatIsPossibleIsBookedAndTheRestChangesNothing() throws IOException {
    tinySite();
    Run seen = release();
    assertThatThrownBy(() -> book(MONDAY, new LineReport("B", LineOutcome.DISPATCHED)))
        .hasMessageContaining("has not arrived");
    assertThatThrownBy(() -> book(MONDAY, new LineReport("D", LineOutcome.LATE)))
        .hasMessageContaining("no coil \"D\"");
    assertThatThrownBy(
            () ->
                book(
                    MONDAY,
                    new LineReport("B", LineOutcome.ARRIVED),
                    new LineReport("B", LineOutcome.MOVED, "shed", null)))
        .hasMessageContaining("no slots");
    days.confirm(site, USER, MONDAY, seen, new LineReport("C", LineOutcome.NOT_MOVED));
    days.takeBack(site, USER, MONDAY, new LineReport.Line("C", Handling.Kind.RELOCATE));
    days.confirm(site, USER, MONDAY, seen, new LineReport("A", LineOutcome.MOVED, "SHED", null));
    release();
    assertThatThrownBy(() -> days.book(site, USER, MONDAY, seen, List.of()))
        .hasMessageContaining("Open the work list again");

    book(MONDAY, new LineReport("B", LineOutcome.ARRIVED));

    assertThat(places()).isEqualTo(Map.of("A", "shed", "B", "mill"));
    assertThat(WorksReader.read(data()).coils()).allMatch(coil -> coil.arrives() < 0);
    assertThat(days.reports(app.now(site))).isEmpty();
  }

  @Test
  void tomorrowsPlanFromImportedTablesLeavesTodaysListAndItsSlots() throws IOException {
    app.clock().set("2026-03-02T12:00:00Z");
    tinySite();
    Run today = release();
    String afterToday =
        plans.report(today).plan().relocations().stream()
                .anyMatch(step -> step.coil().equals("A") && step.date().equals(MONDAY))
            ? STAYS.replace("mill", plans.report(today).pathOf("A").get(0).to())
            : STAYS;
    take(Map.of("coils", HEADER + afterToday + ARRIVES, "settings", settings("2026-03-03", 2)));
    assertThat(data().rows(CoilTables.FOOTPRINTS)).isEmpty();
    assertThat(classes()).containsOnlyKeys("A");

    Run tomorrow = release();

    assertThat(releases.standing(today)).isEqualTo(Standing.REPLACED);
    assertThat(plans.inForceOn(app.now(site), MONDAY)).contains(today);
    assertThat(plans.inForceOn(app.now(site), MONDAY.plusDays(1))).contains(tomorrow);
    releases.withdraw(tomorrow, USER);
    assertThat(plans.inForceOn(app.now(site), MONDAY.plusDays(1))).isEmpty();
  }

  @Test
  void anImportRepairsThePlanOnlyIfItBreaksItAndElseRaisesAnAlert() throws IOException {
    tinySite();
    Run released = release();
    take(Map.of("settings", settings("2026-03-02", 5)));
    assertThat(inForce()).isEqualTo(released);

    take(Map.of("coils", HEADER + STAYS + ARRIVES + LEAVES.replace("yard", "shed")));
    assertThat(releases.stamp(inForce())).isEqualTo(released.id());
    assertThat(plans.report(inForce()).plan().relocations())
        .contains(new CoilPlan.Relocation(MONDAY, "C", "mill", "shed"));
    assertThat(app.get(Alerts.class).of(app.now(site))).isEmpty();

    take(Map.of("settings", settings("2026-03-02", 0)));
    assertThat(app.get(Alerts.class).of(app.now(site)))
        .extracting(Alert::kind)
        .containsExactly(Alert.Kind.BROKEN_PLAN);
  }

  private void tinySite() throws IOException {
    site =
        app.site(
            write(
                Map.of(
                    "slots",
                    "warehouse,width_class,diameter_class,slots\nmill,2,2,1\nyard,1,1,2\nshed,1,1,1\n",
                    "coils",
                    HEADER + STAYS + ARRIVES + LEAVES,
                    "footprints",
                    "coil,warehouse,slots\nC,yard,2\n",
                    "settings",
                    settings("2026-03-02", 2))));
  }

  private static String settings(String first, int trucks) {
    return "setting,value\nfirst_day,%s\nlast_day,2026-03-04\ndispatches_per_day,1\nrelocations_per_day,%s\n"
        .formatted(first, trucks);
  }

  private Path write(Map<String, String> tables) throws IOException {
    Path files = Files.createTempDirectory(folder, "tables");
    for (Map.Entry<String, String> table : tables.entrySet()) {
      Files.writeString(files.resolve(table.getKey() + ".csv"), table.getValue());
    }
    return files;
  }

  private void take(Map<String, String> tables) throws IOException {
    app.take(site.name(), write(tables));
  }

  private Run release() {
    Run run = app.run(site, "coils", "iterations", "30", "time-limit", "600");
    releases.release(run, USER);
    return run;
  }

  private Optional<Entry> book(LocalDate date, LineReport... exceptions) {
    return days.book(site, USER, date, null, List.of(exceptions));
  }

  private Run inForce() {
    return plans.inForce(app.now(site)).orElseThrow();
  }

  private DataSet data() {
    return app.get(TableHistory.class).data(app.now(site));
  }

  private Map<String, String> places() {
    Map<String, String> places = new HashMap<>();
    data()
        .rows(CoilTables.COILS)
        .forEach(row -> places.put(row.text(CoilColumn.COIL), row.text(CoilColumn.WAREHOUSE)));
    return places;
  }

  private Map<String, String> classes() {
    return WorksReader.read(data()).taken().stream()
        .sorted(Comparator.comparing(SlotTaken::slot))
        .collect(
            Collectors.groupingBy(
                SlotTaken::coil,
                Collectors.mapping(taken -> taken.slot().label(), Collectors.joining(" + "))));
  }
}
