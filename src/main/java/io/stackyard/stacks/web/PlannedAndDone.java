package io.stackyard.stacks.web;

import static java.util.stream.Collectors.groupingBy;

import io.stackyard.stacks.book.Posting;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.operation.plans.DayProgress;
import io.stackyard.web.parts.NaturalOrder;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One product of a day: the stacks of its first plan, and then the others that it went to. */
public record PlannedAndDone(String product, int listed, int putAway, List<Tile> tiles) {
  /** A stack, with the columns that went on its ground and its top, and those that were planned. */
  public record Tile(String stack, int ground, int top, int planned) {
    public int done() {
      return ground + top;
    }

    public boolean differs() {
      return done() != planned;
    }
  }

  /**
   * Columns that are still to come are no difference, unless others went where none were planned.
   */
  public boolean deviates() {
    return tiles.stream()
        .anyMatch(tile -> tile.done() > tile.planned() || (tile.differs() && putAway >= listed));
  }

  /** Those that deviate come first. */
  static List<PlannedAndDone> of(
      List<Sequence> plan, List<Posting> arrivals, List<DayProgress.ProductSummary> products) {
    Map<String, List<Sequence>> planned = plan.stream().collect(groupingBy(Sequence::product));
    Map<String, List<Posting>> done = arrivals.stream().collect(groupingBy(Posting::product));
    return products.stream()
        .map(
            each ->
                new PlannedAndDone(
                    each.product(),
                    each.listed(),
                    each.putAway(),
                    tiles(
                        planned.getOrDefault(each.product(), List.of()),
                        done.getOrDefault(each.product(), List.of()))))
        .sorted(
            Comparator.comparing((PlannedAndDone line) -> !line.deviates())
                .thenComparing(PlannedAndDone::product, NaturalOrder.NAMES))
        .toList();
  }

  /** A top counts with the later of its two stacks, as a plan lists it. */
  private static List<Tile> tiles(List<Sequence> plan, List<Posting> arrivals) {
    Map<String, Tile> tiles = new LinkedHashMap<>();
    for (Sequence sequence : plan) {
      sequence.stacks().forEach(step -> add(tiles, new Tile(step.stack(), 0, 0, step.columns())));
    }
    for (Posting each : arrivals) {
      String stack = each.place().stack();
      for (String known : tiles.keySet()) {
        stack = each.place().among(Set.of(known)).orElse(stack);
      }
      add(
          tiles,
          each.place().isTop()
              ? new Tile(stack, 0, each.columns(), 0)
              : new Tile(stack, each.columns(), 0, 0));
    }
    return List.copyOf(tiles.values());
  }

  private static void add(Map<String, Tile> tiles, Tile more) {
    tiles.merge(
        more.stack(),
        more,
        (a, b) ->
            new Tile(
                a.stack(), a.ground() + b.ground(), a.top() + b.top(), a.planned() + b.planned()));
  }
}
