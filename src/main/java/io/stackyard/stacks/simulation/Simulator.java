package io.stackyard.stacks.simulation;

import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.Move;
import io.stackyard.stacks.model.Pin;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.ProductRules;
import io.stackyard.stacks.model.Room;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.SimulatedDay;
import io.stackyard.stacks.model.Step;
import io.stackyard.stacks.model.Stock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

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
    Picking night = Picking.atNight(mill, morning, today.shipping());

    List<Lists> coming = new ArrayList<>(calendar);
    coming.set(0, new Lists(today.date(), List.of(), night.rest(), List.of()));
    Day day = new Day(mill.warehouse(), night.stock(), today.storage(), today.pins());
    Plan plan = assigner.plan(day, coming);
    Stock stored = night.stock().stored(mill.layout(), plan, today.date());

    Picking shipped = Picking.all(stored, night.rest());
    Housekeeper housekeeper = new Housekeeper(mill, shipped.stock(), pinned(coming));
    List<Move> moves = housekeeper.work(() -> false);
    Stock evening = housekeeper.stock();
    return new Evening(
        new SimulatedDay(
            today.date(),
            plan,
            shipped.left(),
            moves.stream().mapToLong(Move::columns).sum(),
            room(night.stock(), night.picked()),
            room(stored, night.picked()),
            room(shipped.stock(), 0),
            room(evening, 0),
            Math.max(Housekeeper.inSideArea(stored), Housekeeper.inSideArea(evening)),
            shares(day, plan),
            moves),
        evening);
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

  private List<SimulatedDay.ClassShare> shares(Day day, Plan plan) {
    Layout layout = mill.layout();
    Map<String, Long> listed = new TreeMap<>();
    Map<String, Long> preferred = new HashMap<>();
    for (Sequence sequence : plan.sequences()) {
      String name = mill.classes().get(sequence.product());
      ProductRules rules = mill.warehouse().rules(sequence.product());
      if (name != null && !rules.preferred().isEmpty()) {
        listed.merge(name, (long) day.columns(day.indexOf(sequence.product())), Long::sum);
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
