package io.stackyard.stacks.operation;

import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.store.Movement;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The movements that lead from one stock to another. */
public final class Differences {
  private record Holding(String place, String product, String batch) {}

  private Differences() {}

  public static List<Movement> between(DataSet before, DataSet after) {
    Map<Holding, Integer> gained = new LinkedHashMap<>();
    before
        .rows(StackTables.STOCK)
        .forEach(row -> gained.merge(holding(row), -row.whole(StackColumn.COLUMNS), Integer::sum));
    after
        .rows(StackTables.STOCK)
        .forEach(row -> gained.merge(holding(row), row.whole(StackColumn.COLUMNS), Integer::sum));
    return movements(gained);
  }

  /** From the lots that a booking replaces to those that it puts in their place. */
  static List<Movement> between(List<Lot> gone, List<Lot> come, Layout layout) {
    Map<Holding, Integer> gained = new LinkedHashMap<>();
    gone.forEach(lot -> add(gained, lot, -1, layout));
    come.forEach(lot -> add(gained, lot, 1, layout));
    return movements(gained);
  }

  private static void add(Map<Holding, Integer> gained, Lot lot, int sign, Layout layout) {
    for (Layer layer : lot.layers()) {
      gained.merge(
          new Holding(spelt(layout.name(lot.place())), lot.product(), layer.batch().code()),
          sign * layer.columns(),
          Integer::sum);
    }
  }

  private static List<Movement> movements(Map<Holding, Integer> gained) {
    return gained.entrySet().stream()
        .filter(each -> each.getValue() != 0)
        .map(
            each ->
                new Movement(
                    each.getKey().place(),
                    each.getKey().product(),
                    each.getValue(),
                    each.getKey().batch()))
        .toList();
  }

  /** A place as the ledger spells it: a top has its two stacks in the order of their names. */
  public static String spelt(String place) {
    return place.contains("+")
        ? Stream.of(place.split("\\+")).sorted().collect(Collectors.joining("+"))
        : place;
  }

  private static Holding holding(Row row) {
    return new Holding(
        spelt(row.text(StackColumn.STACK)),
        row.text(StackColumn.PRODUCT),
        row.text(StackColumn.BATCH));
  }
}
