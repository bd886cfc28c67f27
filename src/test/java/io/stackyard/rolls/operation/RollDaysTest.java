package io.stackyard.rolls.operation;

import static io.stackyard.rolls.operation.RollFloor.DRIVER;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.ShippingList;
import io.stackyard.store.Detail;
import io.stackyard.store.Journal;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Five days on which three plans are in force at once, and drivers do not always follow them. */
@Tag("slow")
class RollDaysTest {
  private final RollFloor floor = new RollFloor();
  private final Random random = new Random(21);
  private final Set<String> inStock = new HashSet<>(stocked());

  @Test
  void theBooksBalanceAndEveryPlanStaysPossible() {
    LocalDate first = LocalDate.of(2027, 3, 1);
    for (LocalDate day : first.datesUntil(first.plusDays(5)).toList()) {
      floor.setDay(day);
      floor.released(floor.retrieval(day.toString()));
      floor.released(floor.relocation(6));
      floor.released(floor.app.run(floor.site(), "rolls-stock"));
      for (int turn = 0; turn < 14; turn++) {
        List<RollPlans.Work> open = floor.plans.open(floor.site());
        if (!open.isEmpty()) {
          work(open.get(random.nextInt(open.size())));
        }
      }
      shipTheRest(day);
    }

    List<Run> runs = floor.app.get(RunList.class).of(floor.site(), Page.ALL);
    runs.forEach(run -> floor.app.get(Runs.class).outcome(run).check());
    floor.assertVerified(runs.get(0));
    assertThat(floor.app.get(Journal.class).since(floor.site(), Releases.REPAIRED, Instant.EPOCH))
        .map(repair -> repair.noted(Detail.REASON))
        .contains("roll-skip", "roll-move", "roll-steps");
  }

  private void work(RollPlans.Work work) {
    Run run = floor.plans.run(floor.site(), work.run());
    RollMove next = requireNonNull(work.next());
    int step = work.confirmed() + 1;
    switch (random.nextInt(4)) {
      case 0 -> floor.steps.skip(run, DRIVER, step);
      case 1 ->
          floor
              .elsewhere(next)
              .ifPresent(
                  strip -> {
                    floor.steps.divert(run, DRIVER, step, strip);
                    inStock.add(next.roll());
                  });
      default -> confirm(run, Math.min(work.steps(), step + random.nextInt(3)));
    }
    assertThat(Set.copyOf(stocked())).isEqualTo(inStock);
    floor.assertPlansArePossible();
  }

  private void confirm(Run run, int last) {
    for (RollMove step : floor.trips(run).subList(floor.plans.work(run).confirmed(), last)) {
      if (step.to() == null) {
        inStock.remove(step.roll());
      } else {
        inStock.add(step.roll());
      }
    }
    floor.steps.confirm(run, DRIVER, last);
  }

  /** A new plan ships what is left, with the rolls that were skipped. */
  private void shipTheRest(LocalDate day) {
    Run again = floor.released(floor.retrieval(day.toString()));
    if (!floor.trips(again).isEmpty()) {
      confirm(again, floor.trips(again).size());
    }
    assertThat(ShippingList.dueBy(day).rollsIn(floor.stock()).cardinality()).isZero();
    assertThat(Set.copyOf(stocked())).isEqualTo(inStock);
    floor.assertPlansArePossible();
  }

  private List<String> stocked() {
    RollStock stock = floor.stock();
    return stock.strips().stream().flatMap(List::stream).map(stock.warehouse()::rollName).toList();
  }
}
