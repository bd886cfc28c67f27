package io.stackyard.stacks.check;

import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.model.Room;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.SimulatedDay;
import io.stackyard.stacks.model.Stock;
import java.util.List;

/** A past may break any rule of stacking. Its replay must still add up. */
public final class PastChecker {
  private PastChecker() {}

  /**
   * @throws BrokenRuleException naming the figure that is wrong
   */
  public static void check(Mill mill, Stock morning, Stock evening, Lists lists, SimulatedDay day) {
    long stored = columns(lists.storage());
    long planned = day.plan().sequences().stream().mapToLong(Sequence::columns).sum();
    WeekChecker.same("the columns stored on " + day.date(), stored, planned);
    WeekChecker.same(
        "the stock after " + day.date(),
        morning.columns() + stored - columns(lists.shipping()) + day.missing(),
        evening.columns());
    WeekChecker.same(
        "the room after " + day.date(),
        new Room(evening.columns(), evening.available(mill.layout())),
        day.afterHousekeeping());
    day.plans().forEach(plan -> PlanChecker.metresAreTrue(mill.warehouse(), plan));
    WeekChecker.same("the sum of the rounds", Plans.joined(day.plans()), day.plan());
  }

  private static long columns(List<Demand> lines) {
    return lines.stream().mapToLong(Demand::columns).sum();
  }
}
