package io.stackyard.routes.search;

import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.Route;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The effort of one route through each place, worked out once. */
final class Efforts {
  private final int[] through;
  private final int[] suitable;
  private final int least;
  private final int most;

  private Efforts(Network network, Route route) {
    through = IntStream.range(0, network.places()).map(w -> network.effort(route, w)).toArray();
    suitable = network.suitable(route);
    least = Arrays.stream(suitable).map(w -> through[w]).min().orElse(network.overflowEffort());
    most = Arrays.stream(suitable).map(w -> through[w]).max().orElse(network.overflowEffort());
  }

  /** Looks up a route's efforts, and remembers them. */
  static Function<Route, Efforts> in(Network network) {
    Map<Route, Efforts> known = new HashMap<>();
    Function<Route, Efforts> compute = route -> new Efforts(network, route);
    return route -> known.computeIfAbsent(route, compute);
  }

  int through(int place) {
    return through[place];
  }

  /** In table order, and only for reading. */
  int[] suitable() {
    return suitable;
  }

  int least() {
    return least;
  }

  int most() {
    return most;
  }
}
