package io.stackyard.samples.tissue;

import io.stackyard.tables.Sheet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The products, best sellers first, with demand that falls off by Zipf's law. */
final class Assortment {
  private static final int PRODUCTS = 320;
  private static final int HIGH_ROTATION = 14;
  private static final int PERISHABLE_EVERY = 20;

  private final int warehouses;
  private final double[] demand;

  Assortment(int warehouses) {
    this.warehouses = warehouses;
    double[] zipf = IntStream.range(0, size()).mapToDouble(p -> 1.0 / (rank(p) + 5)).toArray();
    double sum = Arrays.stream(zipf).sum();
    demand = Arrays.stream(zipf).map(weight -> weight / sum).toArray();
  }

  int size() {
    return PRODUCTS * warehouses;
  }

  private int rank(int product) {
    return product / warehouses;
  }

  String name(int product) {
    return String.format(Locale.ROOT, "T%04d", product + 1);
  }

  /** Its share of all demand. */
  double demand(int product) {
    return demand[product];
  }

  String productClass(int product) {
    if (rank(product) < HIGH_ROTATION) {
      return "HR";
    }
    return rank(product) % PERISHABLE_EVERY == 0 ? "P" : "";
  }

  Sheet products() {
    return Sheet.of(
        "products",
        List.of("product", "class"),
        IntStream.range(0, size()).boxed().toList(),
        product -> List.of(name(product), productClass(product)));
  }

  /** Up to so many different products, each drawn with a chance in proportion to its weight. */
  int[] draw(int count, IntToDoubleFunction weight, Random random) {
    // The first to ring of independent exponential clocks.
    double[] rings = new double[size()];
    Arrays.setAll(rings, p -> -StrictMath.log(1 - random.nextDouble()) / weight.applyAsDouble(p));
    return IntStream.range(0, size())
        .filter(product -> weight.applyAsDouble(product) > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(product -> rings[product]))
        .limit(count)
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
