package io.stackyard.routes.search;

import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.Route;
import java.util.ArrayList;
import java.util.List;

/**
 * The items routed from one place to another.
 *
 * @param detours those among them that wait neither at their inbound nor at their outbound
 */
public record Flow(String from, String to, int items, int detours) {
  static List<Flow> of(PolicySimulation run) {
    Network network = run.timeline().problem().network();
    List<Item> items = run.timeline().problem().items();
    int[][] moved = new int[network.places()][network.places()];
    int[][] detours = new int[network.places()][network.places()];
    for (int row = 0; row < items.size(); row++) {
      Route route = items.get(row).route();
      int place = run.place(row);
      moved[route.inbound()][place]++;
      moved[place][route.outbound()]++;
      if (place != route.inbound() && place != route.outbound()) {
        detours[route.inbound()][place]++;
        detours[place][route.outbound()]++;
      }
    }
    List<Flow> flows = new ArrayList<>();
    for (int from = 0; from < network.places(); from++) {
      for (int to = 0; to < network.places(); to++) {
        if (from != to && moved[from][to] > 0) {
          flows.add(
              new Flow(network.name(from), network.name(to), moved[from][to], detours[from][to]));
        }
      }
    }
    return List.copyOf(flows);
  }
}
