package io.stackyard.stacks.check;

import io.stackyard.solver.BrokenRuleException;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.Move;
import io.stackyard.stacks.model.Picks;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.model.Room;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.SimulatedDay;
import io.stackyard.stacks.model.Step;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Storing;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replays a simulated day against the rules, with none of the simulator's code. */
public final class WeekChecker {
  private final Mill mill;
  private final Map<String, Integer> owed = new LinkedHashMap<>();
  private Stock stock;
  private long side;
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
      return new WeekChecker(mill, morning.awaiting(lists.date(), lists.storage()))
          .replay(lists, reported);
    } catch (BrokenRuleException broken) {
      throw new BrokenRuleException(lists.date() + ": " + broken.getMessage());
    }
  }

  private Stock replay(Lists lists, SimulatedDay reported) {
    same("the date", lists.date(), reported.date());
    owe(lists.shipping());
    pick(lists.date(), true);
    same("beforeAssignment", room(), reported.beforeAssignment());
    List<Demand> rest =
        owed.entrySet().stream().map(line -> new Demand(line.getKey(), line.getValue())).toList();
    owed.clear();
    List<Lists> rounds =
        new Lists(lists.date(), lists.storage(), rest, lists.pins())
            .inRounds(mill.rules().rounds());
    same("the number of rounds", rounds.size(), reported.plans().size());
    List<Room> stored = new ArrayList<>();
    for (Lists round : rounds) {
      stored.add(replay(round, reported.plans().get(stored.size())));
    }
    same("the sum of the rounds", Plans.joined(reported.plans()), reported.plan());
    sharesAreTrue(reported);
    same(
        "afterAssignment",
        Collections.min(stored, Comparator.comparingLong(Room::available)),
        reported.afterAssignment());
    same("afterShipping", room(), reported.afterShipping());
    same("short", owed.values().stream().mapToLong(Integer::longValue).sum(), reported.missing());

    stock = MoveChecker.replay(mill, stock, reported.moves());
    same("moved", reported.moves().stream().mapToLong(Move::columns).sum(), reported.moved());
    same("afterHousekeeping", room(), reported.afterHousekeeping());
    same("side", Math.max(side, MoveChecker.side(stock.lots())), reported.side());
    return stock;
  }

  /** Stores and ships one round, and returns the room in between. */
  private Room replay(Lists round, Plan plan) {
    PlanChecker.check(new Day(mill.warehouse(), stock, round.storage(), round.pins()), plan);
    stock = Storing.after(stock, mill.layout(), plan, round.storage(), round.date());
    Room stored = room();
    side = Math.max(side, MoveChecker.side(stock.lots()));
    owe(round.shipping());
    pick(round.date(), false);
    inSortation = 0;
    return stored;
  }

  private void owe(List<Demand> shipping) {
    shipping.forEach(line -> owed.merge(line.product(), line.columns(), Integer::sum));
  }

  private void pick(LocalDate date, boolean atNight) {
    Picks picks = new Picks(stock, date);
    IdentityHashMap<Lot, Lot> picked = new IdentityHashMap<>();
    for (Map.Entry<String, Integer> line : owed.entrySet()) {
      for (Picks.Pick due : picks.take(line.getKey(), line.getValue(), place -> true)) {
        Lot lot = due.from();
        long columns = due.columns();
        if (atNight) {
          columns =
              loadsDirectly(lot.place())
                  ? 0
                  : Math.min(columns, mill.rules().sortation() - inSortation);
          inSortation += columns;
        }
        Lot left = picked.getOrDefault(lot, lot);
        picked.put(lot, left.withColumns(left.columns() - (int) columns));
        line.setValue(line.getValue() - (int) columns);
      }
    }
    stock = stock.with(stock.lots().stream().map(lot -> picked.getOrDefault(lot, lot)).toList());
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
