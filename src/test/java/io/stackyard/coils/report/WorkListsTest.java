package io.stackyard.coils.report;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.coils.check.CoilReplay;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.Size;
import io.stackyard.coils.model.TinyWorks;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.search.CoilMethod;
import io.stackyard.samples.coilyard.SampleYard;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class WorkListsTest {
  private static final Works WORKS = SampleYard.works();
  private static final CoilPlan PLAN =
      CoilMethod.BEST.plan(WORKS, OptionalInt.empty(), TinyWorks.rounds(60));

  private static List<Size> classes(String text) {
    return Pattern.compile("(\\d+)×(\\d+)")
        .matcher(text)
        .results()
        .map(found -> new Size(Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2))))
        .toList();
  }

  @Test
  void whoeverFollowsTheListsFindsEachCoilAndNeverOverfillsASlotClass() {
    List<Handling> tasks = WorkLists.of(WORKS, PLAN);
    Map<String, Handling> lastSeen = new HashMap<>();
    CoilReplay replay = new CoilReplay(WORKS, PLAN);
    for (int day = 0; day < WORKS.days(); day++) {
      LocalDate date = WORKS.date(day);
      for (Handling task : tasks.stream().filter(each -> each.date().equals(date)).toList()) {
        Handling before = lastSeen.put(task.coil(), task);
        if (before != null) {
          assertThat(task.from() + task.fromClass()).isEqualTo(before.to() + before.toClass());
        }
      }
      replay.nextDay();
      List<Map<Size, Integer>> free =
          WORKS.warehouses().stream()
              .<Map<Size, Integer>>map(each -> new HashMap<>(each.slots()))
              .toList();
      for (CoilReplay.Stored stored : replay.stock().values()) {
        List<Size> held = classes(requireNonNull(lastSeen.get(stored.coil().name())).toClass());
        assertThat(held)
            .hasSize(stored.coil().footprint(stored.warehouse()))
            .allMatch(stored.coil().size()::fits);
        held.forEach(
            size ->
                assertThat(free.get(stored.warehouse()).merge(size, -1, Integer::sum))
                    .isNotNegative());
      }
    }
    assertThat(tasks).extracting(Handling::kind).contains(Handling.Kind.values());
  }

  @Test
  void theDaysAddUpToThePlan() {
    Occupancy use = Occupancy.of(WORKS, PLAN);

    assertThat(use.days().stream().mapToInt(Occupancy.Day::mandatory).sum())
        .isEqualTo(PLAN.mandatory());
    assertThat(use.days().stream().mapToInt(Occupancy.Day::avoidable).sum())
        .isEqualTo(PLAN.avoidable());
    assertThat(use.bottlenecks()).extracting(Occupancy.Bottleneck::warehouse).contains("Hot mill");
  }
}
