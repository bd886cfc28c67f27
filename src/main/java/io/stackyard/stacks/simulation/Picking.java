package io.stackyard.stacks.simulation;

import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.Picks;
import io.stackyard.stacks.model.Sortation;
import io.stackyard.stacks.model.Stock;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The outcome of picking a list.
 *
 * @param rest what is still to be picked, in the order of the list
 */
public record Picking(Stock stock, long picked, List<Demand> rest) {
  /** Fills the sortation area. Columns that will be loaded directly stay, but count as due. */
  static Picking atNight(Mill mill, Picks picks, List<Demand> shipping) {
    Sortation area = new Sortation(mill.layout(), mill.rules(), 0);
    return of(picks, shipping, due -> area.take(due.from().place(), due.columns()));
  }

  public static Picking all(Picks picks, List<Demand> shipping) {
    return of(picks, shipping, Picks.Pick::columns);
  }

  private static Picking of(Picks picks, List<Demand> list, ToIntFunction<Picks.Pick> taken) {
    List<Picks.Pick> made = new ArrayList<>();
    List<Demand> rest = new ArrayList<>();
    long picked = 0;
    for (Demand line : list) {
      int left = line.columns();
      for (Picks.Pick due : picks.take(line.product(), line.columns(), place -> true)) {
        int count = taken.applyAsInt(due);
        made.add(new Picks.Pick(due.from(), count));
        picked += count;
        left -= count;
      }
      if (left > 0) {
        rest.add(new Demand(line.product(), left));
      }
    }
    return new Picking(picks.stock().less(made), picked, rest);
  }

  long left() {
    return rest.stream().mapToLong(Demand::columns).sum();
  }
}
