package io.stackyard.stacks.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One line of a storage or shipping list. */
public record Demand(String product, int columns, Batch batch) {
  public Demand(String product, int columns) {
    this(product, columns, Batch.NONE);
  }

  public static List<Demand> of(Map<Goods, Integer> columns) {
    return columns.entrySet().stream()
        .map(
            each ->
                new Demand(
                    each.getKey().product(), each.getValue(), Batch.of(each.getKey().batch())))
        .toList();
  }

  /** Adds up the lines that differ in their columns alone. */
  public static List<Demand> summed(List<Demand> lines) {
    Map<Demand, Integer> sums = new LinkedHashMap<>();
    lines.forEach(line -> sums.merge(line.withColumns(0), line.columns(), Integer::sum));
    return sums.entrySet().stream().map(sum -> sum.getKey().withColumns(sum.getValue())).toList();
  }

  /** Its product and its own batch, whether or not that is kept apart. */
  public Goods goods() {
    return new Goods(product, batch.code());
  }

  public Demand withColumns(int other) {
    return new Demand(product, other, batch);
  }
}
