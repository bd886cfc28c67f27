package io.stackyard.stacks.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One layer of a place, as a row of a stock table has it.
 *
 * @param fromBack its turn in the place, from 1. It is 0 where the ages tell the order.
 */
public record StockLine(Place place, String product, Layer layer, int fromBack) {
  public static Stream<StockLine> of(Lot lot) {
    List<Layer> layers = lot.layers();
    boolean byAge =
        layers.stream().allMatch(layers.get(0)::isLike)
            || layers.stream().sorted(Layer.OLDEST_FIRST).toList().equals(layers);
    return IntStream.range(0, layers.size())
        .mapToObj(i -> new StockLine(lot.place(), lot.product(), layers.get(i), byAge ? 0 : i + 1));
  }

  /** A line without a turn stands where its age puts it, beside those that have one. */
  public static List<Lot> lots(List<StockLine> lines) {
    Map<Object, List<StockLine>> together = new LinkedHashMap<>();
    for (StockLine line : lines) {
      if (line.layer.columns() > 0) {
        together
            .computeIfAbsent(
                line.fromBack == 0 ? together.size() : List.of(line.place, line.product),
                unseen -> new ArrayList<>())
            .add(line);
      }
    }
    return together.values().stream()
        .map(
            own ->
                own.stream()
                    .sorted(Comparator.comparingInt(StockLine::fromBack))
                    .map(line -> new Lot(line.place, line.product, List.of(line.layer)))
                    .reduce(Lot::behind)
                    .orElseThrow())
        .toList();
  }
}
