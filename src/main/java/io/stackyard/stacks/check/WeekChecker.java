package io.stackyard.stacks.check;

import io.stackyard.solver.BrokenRuleException;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.Move;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Room;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.SimulatedDay;
import io.stackyard.stacks.model.Step;
import io.stackyard.stacks.model.Stock;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replays a simulated day against the rules, with none of the simulator's code. */
public final class WeekChecker {
  private final Mill mill;
  private final Map<String, Integer> owed = new LinkedHashMap<>();
  private Stock stock;
  private long inSortation;

  private WeekChecker(Mill mill, Stock morning) {
    this.mill = mill;
    this.stock = morning;
  }

  /**
   * @return the stock at the end of the day
   * @throws BrokenRuleException naming the date and the first rule that it breaks
   */
  public static Stock replay(Mill mill, Stock morning, Lists lists, SimulatedDay reported) {
    try {
      return new WeekChecker(mill, morning).replay(lists, reported);
    } catch (BrokenRuleException broken) {
      throw new BrokenRuleException(lists.date() + ": " + broken.getMessage());
    }
  }

  private Stock replay(Lists lists, SimulatedDay reported) {
    same("the date", lists.date(), reported.date());
    lists.shipping().forEach(line -> owed.put(line.product(), line.columns()));
    pick(true);
    same("beforeAssignment", room(), reported.beforeAssignment());

    PlanChecker.check(
        new Day(mill.warehouse(), stock, lists.storage(), lists.pins()), reported.plan());
    sharesAreTrue(reported);
    stock = stock.stored(mill.layout(), reported.plan(), lists.date());
    same("afterAssignment", room(), reported.afterAssignment());
    long side = MoveChecker.side(stock.lots());

    pick(false);
    inSortation = 0;
    same("afterShipping", room(), reported.afterShipping());
    same("short", owed.values().stream().mapToLong(Integer::longValue).sum(), reported.missing());

    stock = MoveChecker.replay(mill, stock, reported.moves());
    same("moved", reported.moves().stream().mapToLong(Move::columns).sum(), reported.moved());
    same("afterHousekeeping", room(), reported.afterHousekeeping());
    same("side", Math.max(side, MoveChecker.side(stock.lots())), reported.side());
    return stock;
  }

  private void pick(boolean atNight) {
    IdentityHashMap<Lot, Lot> picked = new IdentityHashMap<>();
    for (Map.Entry<String, Integer> line : owed.entrySet()) {
      int last = line.getValue();
      int passed = 0;
      for (Lot lot : stock.pickOrder(line.getKey())) {
        long columns = Math.min(lot.columns(), Math.max(0, last - passed));
        passed += (int) columns;
        if (atNight) {
          columns =
              loadsDirectly(lot.place())
                  ? 0
                  : Math.min(columns, mill.rules().sortation() - inSortation);
          inSortation += columns;
        }
        picked.put(lot, lot.withColumns(lot.columns() - (int) columns));
        line.setValue(line.getValue() - (int) columns);
      }
    }
    stock = new Stock(stock.lots().stream().map(lot -> picked.getOrDefault(lot, lot)).toList());
  }

  private boolean loadsDirectly(Place place) {
    return !place.isSide()
        && mill.rules().directLoading().contains(mill.layout().stack(place.second()).department());
  }

  private void sharesAreTrue(SimulatedDay reported) {
    for (SimulatedDay.ClassShare share : reported.classes()) {
      long inside = 0;
      long outside = 0;
      for (Sequence sequence : reported.plan().sequences()) {
        if (share.name().equals(mill.classes().get(sequence.product()))) {
          Set<String> preferred = mill.warehouse().rules(sequence.product()).preferred();
          outside += sequence.unplaced();
          for (Step step : sequence.stacks()) {
            String department =
                mill.layout().stack(mill.layout().indexOf(step.stack())).department();
            inside += preferred.contains(department) ? step.columns() : 0;
            outside += preferred.contains(department) ? 0 : step.columns();
          }
        }
      }
      long all = inside + outside;
      same(
          "the share of " + share.name(),
          new SimulatedDay.ClassShare(share.name(), all, inside, (double) inside / (double) all),
          share);
    }
  }

  private Room room() {
    return new Room(inSortation + stock.columns(), stock.available(mill.layout()));
  }

  /**
   * @throws BrokenRuleException unless the two are equal
   */
  public static <T> void same(String figure, @Nullable T actual, @Nullable T claimed) {
    if (!Objects.equals(actual, claimed)) {
      throw new BrokenRuleException(figure + " is " + actual + ", not " + claimed);
    }
  }
}
