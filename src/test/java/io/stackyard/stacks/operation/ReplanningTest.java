package io.stackyard.stacks.operation;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Yard;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.InForce;
import io.stackyard.stacks.check.PlanChecker;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.testing.Application;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Shared;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class ReplanningTest {
  private final Application app = Application.shared();

  @Test
  void onTheSampleMillAnUnchangedDayStaysAndARepairMovesOneProduct() {
    replan(Samples.of("stacks"));
  }

  @Test
  void soItIsOnWepasSecondDay(@TempDir Path season) {
    Shared.tool("make_wepa_season.py", "", season);
    replan(season.resolve("day-2"));
  }

  /** Each product fills the ground of one stack, so that its next top would rest on a full one. */
  @Test
  void atMiddayAnUnchangedDayStaysToo() {
    Site site = app.site(Samples.of("stacks"));
    Run morning = app.run(site, "assign", "iterations", "30000", "time-limit", "600");
    app.get(Releases.class).release(morning, Application.MANAGER);
    for (List<Allotment> own : Allotment.byGoods(allotments(morning)).values()) {
      Allotment first = own.get(0);
      app.get(Bookings.class)
          .putAway(
              app.now(site),
              Sender.of("driver"),
              new Load(first.product(), first.stack(), first.columns()));
    }
    List<Allotment> left = app.get(Reservations.class).left(app.now(site));

    Run midday = app.run(site, "assign", "iterations", "3000", "time-limit", "600");
    app.get(Releases.class).release(midday, Application.MANAGER);

    assertThat(app.get(Runs.class).result(midday, Plan.class).method()).isEqualTo("repair");
    assertThat(app.get(Reservations.class).left(app.now(site))).isNotEmpty().isEqualTo(left);
  }

  private void replan(Path tables) {
    Site site = app.site(tables);
    Run first = app.run(site, "assign", "iterations", "30000", "time-limit", "600");
    app.get(Releases.class).release(first, Application.MANAGER);
    List<Allotment> released = allotments(first);

    Run again = app.run(site, "assign", "iterations", "300", "seed", "7", "time-limit", "600");
    assertThat(Allotment.changedStacks(released, allotments(again))).isEmpty();

    LocalDate date = first.order().date();
    Map<String, Integer> list =
        new LinkedHashMap<>(app.get(SiteViews.class).listed(app.now(site), date));
    String product = released.get(0).product();
    list.merge(product, 30, Integer::sum);
    String rows =
        list.entrySet().stream()
            .map(line -> date + "," + line.getKey() + "," + line.getValue() + "\n")
            .collect(Collectors.joining());
    app.take(site.name(), Yard.files("storage", Yard.STORAGE + rows));
    Run repair = app.run(site, "assign", "keep", "stacks");

    assertThat(Allotment.changedProducts(released, allotments(repair))).containsExactly(product);
    PlanChecker.check(
        DayMapping.day(app.get(Runs.class).input(repair), date),
        app.get(Runs.class).result(repair, Plan.class));
  }

  private List<Allotment> allotments(Run run) {
    assertThat(run.error()).isNull();
    return InForce.allotments(
        app.get(Runs.class).input(run), app.get(Runs.class).result(run, Plan.class));
  }
}
