package io.stackyard.routes.search;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.stackyard.routes.model.Item;
import io.stackyard.routes.model.Network;
import io.stackyard.routes.model.Route;
import io.stackyard.solver.LinearProgram;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A linear relaxation of a run. Items may be split, a request may take a ready item from any
 * warehouse, the overflow is always open, and capacities hold only at some checkpoints.
 */
final class Relaxation {
  private static final int LARGE_CASE = 5000;

  /** The capacitated warehouses of a route, their efforts, and the effort of waiting elsewhere. */
  private record Choices(List<Integer> places, List<Integer> efforts, int elsewhere) {}

  /** Alike items, produced before one checkpoint and ready before another. */
  private record Lot(int sku, Choices choices, int produced, int ready) {}

  private final LinearProgram program;
  private final Timeline timeline;
  private final Network network;
  private final int checkpoints;
  private final Function<Route, Efforts> efforts;
  private final Map<Lot, Integer> lots = new LinkedHashMap<>();
  private final int[][] readyAt;
  private final MPConstraint[][] capacity;

  Relaxation(LinearProgram program, Timeline timeline, int checkpoints) {
    this.program = program;
    this.timeline = timeline;
    this.checkpoints = checkpoints;
    network = timeline.problem().network();
    efforts = Efforts.in(network);
    readyAt = new int[checkpoints][];
    capacity = new MPConstraint[network.overflow()][checkpoints];
  }

  void build() {
    collectLots();
    for (int place = 0; place < capacity.length; place++) {
      for (int point = 0; point < checkpoints; point++) {
        capacity[place][point] = program.atMost(network.capacity(place));
      }
    }
    lots.keySet().stream()
        .collect(Collectors.groupingBy(Lot::sku, TreeMap::new, Collectors.toList()))
        .forEach(this::addSku);
  }

  /** Checkpoints come right after a production, at even steps in the number of items. */
  private void collectLots() {
    List<Item> items = timeline.problem().items();
    int[] produced = new int[items.size()];
    int[] ready = new int[items.size()];
    Arrays.fill(ready, checkpoints);
    int[] readyNow = new int[timeline.skus().size()];
    int point = 0;
    long made = 0;
    for (int step = 0; step < timeline.size() && point < checkpoints; step++) {
      int subject = timeline.subject(step);
      switch (timeline.event(step)) {
        case PRODUCED -> {
          produced[subject] = point;
          if (++made * checkpoints >= (point + 1L) * items.size()) {
            readyAt[point++] = readyNow.clone();
          }
        }
        case READY -> {
          ready[subject] = point;
          readyNow[timeline.skuOfItem(subject)]++;
        }
        case PICKED_UP -> readyNow[subject]--;
        case REQUESTED -> {}
      }
    }
    Map<Route, Choices> known = new HashMap<>();
    for (int row = 0; row < items.size(); row++) {
      Choices choices = known.computeIfAbsent(items.get(row).route(), this::choices);
      lots.merge(
          new Lot(timeline.skuOfItem(row), choices, produced[row], ready[row]), 1, Integer::sum);
    }
  }

  /** In a large case, several equally dearest warehouses count as one without a limit. */
  private Choices choices(Route route) {
    Efforts of = efforts.apply(route);
    boolean pooled =
        timeline.problem().items().size() > LARGE_CASE
            && of.least() < of.most()
            && Arrays.stream(of.suitable()).filter(w -> of.through(w) == of.most()).count() > 1;
    int elsewhere = Math.min(network.overflowEffort(), pooled ? of.most() : Integer.MAX_VALUE);
    List<Integer> places =
        Arrays.stream(of.suitable()).filter(w -> of.through(w) < elsewhere).boxed().toList();
    return new Choices(places, places.stream().map(of::through).toList(), elsewhere);
  }

  private void addSku(int sku, List<Lot> itsLots) {
    Map<Integer, MPConstraint[]> balances = new HashMap<>();
    MPConstraint[] total = new MPConstraint[checkpoints];
    Arrays.setAll(total, point -> program.exactly(readyAt[point][sku]));
    for (Lot lot : itsLots) {
      MPConstraint stored = program.exactly(requireNonNull(lots.get(lot)));
      Choices choices = lot.choices();
      for (int choice = 0; choice <= choices.places().size(); choice++) {
        boolean limited = choice < choices.places().size();
        int place = limited ? choices.places().get(choice) : network.overflow();
        MPVariable share = program.real(0, LinearProgram.INFINITY);
        stored.setCoefficient(share, 1);
        program
            .objective()
            .setCoefficient(share, limited ? choices.efforts().get(choice) : choices.elsewhere());
        for (int point = lot.produced(); limited && point < lot.ready(); point++) {
          capacity[place][point].setCoefficient(share, 1);
        }
        if (lot.ready() < checkpoints) {
          MPConstraint[] balance = balances.computeIfAbsent(place, w -> addStock(w, total));
          balance[lot.ready()].setCoefficient(share, -1);
        }
      }
    }
  }

  /** The ready stock of a SKU in one place, which grows by no more than what becomes ready. */
  private MPConstraint[] addStock(int place, MPConstraint[] total) {
    MPConstraint[] balance = new MPConstraint[checkpoints];
    Arrays.setAll(balance, point -> program.atMost(0));
    for (int point = 0; point < checkpoints; point++) {
      MPVariable stock = program.real(0, LinearProgram.INFINITY);
      total[point].setCoefficient(stock, 1);
      balance[point].setCoefficient(stock, 1);
      if (point + 1 < checkpoints) {
        balance[point + 1].setCoefficient(stock, -1);
      }
      if (place != network.overflow()) {
        capacity[place][point].setCoefficient(stock, 1);
      }
    }
    return balance;
  }
}
