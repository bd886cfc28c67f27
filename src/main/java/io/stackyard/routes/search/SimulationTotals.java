package io.stackyard.routes.search;

import static java.util.Objects.requireNonNull;

import io.stackyard.routes.model.Colour;
import io.stackyard.routes.model.Group;
import io.stackyard.routes.model.Indicators;
import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.Route;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * What a run came to, without its single choices.
 *
 * @param groups by colour, then by type, then by both
 * @param unserved the requests still waiting at the end
 */
public record SimulationTotals(
    Indicators overall, int unserved, List<Group> groups, List<Flow> flows, Fill fill) {

  public static SimulationTotals of(PolicySimulation run) {
    Map<Colour, Map<String, Tally>> cells = tally(run);
    Tally overall = new Tally();
    Map<String, Tally> byType = new TreeMap<>();
    List<Group> groups = new ArrayList<>();
    List<Group> byBoth = new ArrayList<>();
    Comparator<Colour> urgentFirst =
        Comparator.comparingLong(Colour::window).thenComparing(Colour::name);
    for (Colour colour : cells.keySet().stream().sorted(urgentFirst).toList()) {
      Tally ofColour = new Tally();
      new TreeMap<>(requireNonNull(cells.get(colour)))
          .forEach(
              (type, cell) -> {
                ofColour.add(cell);
                byType.computeIfAbsent(type, unused -> new Tally()).add(cell);
                byBoth.add(new Group(colour.name(), type, cell.indicators()));
              });
      overall.add(ofColour);
      groups.add(new Group(colour.name(), "", ofColour.indicators()));
    }
    byType.forEach((type, tally) -> groups.add(new Group("", type, tally.indicators())));
    groups.addAll(byBoth);
    return new SimulationTotals(
        overall.indicators(),
        run.timeline().unserved(),
        List.copyOf(groups),
        Flow.of(run),
        Fill.of(run));
  }

  private static Map<Colour, Map<String, Tally>> tally(PolicySimulation run) {
    Network network = run.timeline().problem().network();
    List<Item> items = run.timeline().problem().items();
    Function<Route, Efforts> effortsOf = Efforts.in(network);
    Map<Colour, Map<String, Tally>> cells = new HashMap<>();
    for (int row = 0; row < items.size(); row++) {
      Item item = items.get(row);
      Efforts efforts = effortsOf.apply(item.route());
      int place = run.place(row);
      Tally cell =
          cells
              .computeIfAbsent(item.colour(), unused -> new HashMap<>())
              .computeIfAbsent(item.sku().type(), unused -> new Tally());
      cell.stored(
          efforts.through(place), efforts.least(), efforts.most(), place == network.overflow());
      if (run.pickedUp(row)) {
        cell.pickedUp(run.pickupTime(row) - item.produced(), item.colour());
      }
    }
    return cells;
  }
}
