package io.stackyard.stacks.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The lines of a storage list, which are put away in their order. */
public final class BatchQueue {
  private final Handling handling;
  private final List<Demand> lines;
  private final Map<String, List<Integer>> byProduct = new HashMap<>();

  public BatchQueue(Handling handling, List<Demand> lines) {
    this.handling = handling;
    this.lines = new ArrayList<>(lines);
    for (int i = 0; i < lines.size(); i++) {
      byProduct.computeIfAbsent(lines.get(i).product(), first -> new ArrayList<>()).add(i);
    }
  }

  /** What each line has left, in the order of the list. */
  public List<Demand> left() {
    return List.copyOf(lines);
  }

  /**
   * Takes off what has arrived: first from the lines of its own batch, and then from others that it
   * serves.
   *
   * @param arrived columns by product and batch
   */
  public BatchQueue less(Map<Goods, Integer> arrived) {
    Map<Goods, Integer> surplus =
        new TreeMap<>(Comparator.comparing(Goods::product).thenComparing(Goods::batch));
    arrived.forEach(
        (batch, columns) ->
            surplus.put(
                batch, columns - sum(draw(batch, columns, line -> line.goods().equals(batch)))));
    surplus.forEach(
        (batch, columns) -> {
          Goods goods = handling.goods(batch.product(), batch.batch());
          draw(goods, columns, line -> handling.serves(goods, line));
        });
    return this;
  }

  /** The batches of the next columns of a sequence. An overrun is of its last batch. */
  public List<Demand> take(Goods goods, int columns) {
    Predicate<Demand> own = line -> handling.goods(line).equals(goods);
    List<Demand> taken = draw(goods, columns, own);
    if (sum(taken) < columns) {
      Batch last =
          byProduct.getOrDefault(goods.product(), List.of()).stream()
              .map(lines::get)
              .filter(own)
              .map(Demand::batch)
              .reduce((earlier, later) -> later)
              .orElse(Batch.of(goods.batch()));
      taken.add(new Demand(goods.product(), columns - sum(taken), last));
    }
    return Demand.summed(taken);
  }

  private List<Demand> draw(Goods goods, int columns, Predicate<Demand> from) {
    List<Demand> drawn = new ArrayList<>();
    int wanted = columns;
    for (int index : byProduct.getOrDefault(goods.product(), List.of())) {
      Demand line = lines.get(index);
      int count = Math.min(wanted, line.columns());
      if (count > 0 && from.test(line)) {
        drawn.add(line.withColumns(count));
        lines.set(index, line.withColumns(line.columns() - count));
        wanted -= count;
      }
    }
    return drawn;
  }

  private static int sum(List<Demand> some) {
    return some.stream().mapToInt(Demand::columns).sum();
  }
}
