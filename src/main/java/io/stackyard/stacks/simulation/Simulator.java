package io.stackyard.stacks.simulation;

import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.Move;
import io.stackyard.stacks.model.Picks;
import io.stackyard.stacks.model.Pin;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.model.ProductRules;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs one day after another. It keeps nothing between them, so any day's stock can resume it. */
public record Simulator(Mill mill, Assigner assigner) {
  /** Plans one morning. */
  public interface Assigner {
    /**
     * @param coming what is left to ship today, and then the lists of the later days
     */
    Plan plan(Day day, List<Lists> coming);
  }

  /** A day's report, and the stock that it leaves. */
  public record Evening(SimulatedDay day, Stock stock) {}

  /**
   * @param calendar today's lists, and then those of the later days
   * @throws io.stackyard.stacks.model.UnmetPinException if today's pins cannot be met
   */
  public Evening run(Stock morning, List<Lists> calendar) {
    Lists today = calendar.get(0);
    LocalDate date = today.date();
    Picking night =
        Picking.atNight(
            mill, new Picks(morning.awaiting(date, today.storage()), date), today.shipping());
    List<Lists> rounds =
        new Lists(date, today.storage(), night.rest(), today.pins())
            .inRounds(mill.rules().rounds());
    List<Lists> coming = new ArrayList<>(calendar);
    List<Plan> plans = new ArrayList<>();
    List<Room> rooms = new ArrayList<>();
    long side = 0;
    Picking shipped = new Picking(night.stock(), 0, List.of());
    for (Lists round : rounds) {
      coming.set(
          0,
          new Lists(
              date,
              List.of(),
              due(shipped, rounds.subList(plans.size(), rounds.size())),
              List.of()));
      Plan plan =
          assigner.plan(
              new Day(mill.warehouse(), shipped.stock(), round.storage(), round.pins()), coming);
      Stock stored = Storing.after(shipped.stock(), mill.layout(), plan, round.storage(), date);
      // The sortation area leaves with the first trucks.
      rooms.add(room(stored, plans.isEmpty() ? night.picked() : 0));
      plans.add(plan);
      side = Math.max(side, Housekeeper.inSideArea(stored));
      shipped = Picking.all(new Picks(stored, date), due(shipped, List.of(round)));
    }
    Housekeeper housekeeper = new Housekeeper(mill, shipped.stock(), pinned(coming));
    List<Move> moves = housekeeper.work(() -> false);
    Stock evening = housekeeper.stock();
    Plan plan = Plans.joined(plans);
    return new Evening(
        new SimulatedDay(
            date,
            plan,
            shipped.left(),
            moves.stream().mapToLong(Move::columns).sum(),
            room(night.stock(), night.picked()),
            Collections.min(rooms, Comparator.comparingLong(Room::available)),
            room(shipped.stock(), 0),
            room(evening, 0),
            Math.max(side, Housekeeper.inSideArea(evening)),
            shares(mill, plan),
            moves,
            plans.size() == 1 ? null : plans,
            null),
        evening);
  }

  /** What earlier rounds could not ship, and what these are to. */
  private static List<Demand> due(Picking before, List<Lists> rounds) {
    return Demand.summed(
        Stream.concat(
                before.rest().stream(), rounds.stream().flatMap(round -> round.shipping().stream()))
            .toList());
  }

  /** The stacks that these days' pins name. */
  public static Set<Integer> pinned(List<Lists> days) {
    return days.stream()
        .flatMap(lists -> lists.pins().stream())
        .map(Pin::stack)
        .collect(Collectors.toSet());
  }

  private Room room(Stock stock, long inSortation) {
    return new Room(stock.columns() + inSortation, stock.available(mill.layout()));
  }

  static List<SimulatedDay.ClassShare> shares(Mill mill, Plan plan) {
    Layout layout = mill.layout();
    Map<String, Long> listed = new TreeMap<>();
    Map<String, Long> preferred = new HashMap<>();
    for (Sequence sequence : plan.sequences()) {
      String name = mill.classes().get(sequence.product());
      ProductRules rules = mill.warehouse().rules(sequence.product());
      if (name != null && !rules.preferred().isEmpty()) {
        listed.merge(name, (long) sequence.columns(), Long::sum);
        for (Step step : sequence.stacks()) {
          if (rules.prefers(layout.stack(layout.indexOf(step.stack())))) {
            preferred.merge(name, (long) step.columns(), Long::sum);
          }
        }
      }
    }
    List<SimulatedDay.ClassShare> shares = new ArrayList<>();
    listed.forEach(
        (name, columns) -> {
          long inside = preferred.getOrDefault(name, 0L);
          shares.add(
              new SimulatedDay.ClassShare(
                  name, columns, inside, (double) inside / (double) columns));
        });
    return shares;
  }
}
