package io.stackyard.samples.tissue;

import io.stackyard.tables.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Production makes up what has been shipped, and shipping takes only what is in stock. */
final class DailyLists {
  private static final List<String> HEADERS = List.of("date", "product", "columns");
  private static final int COLUMNS_OF_A_LOT = 75;
  private static final int COLUMNS_OF_AN_ORDER = 24;
  private static final int DAYS_OF_BACKLOG = 3;

  private final Assortment assortment;
  private final Random random;
  private final int[] held;
  private final double[] wanted;
  private final List<List<Object>> storage = new ArrayList<>();
  private final List<List<Object>> shipping = new ArrayList<>();

  DailyLists(TissueMill mill, Assortment assortment, int[] held, Random random) {
    this.assortment = assortment;
    this.random = random;
    this.held = held;
    int daily = mill.columns() * mill.warehouses();
    wanted = new double[held.length];
    Arrays.setAll(wanted, p -> held[p] + DAYS_OF_BACKLOG * daily * assortment.demand(p));
    int level = Arrays.stream(held).sum();
    for (int day = 0; day < mill.days(); day++) {
      LocalDate date = TissueMill.FIRST_DATE.plusDays(day);
      int surplus = Arrays.stream(held).sum() - level;
      int made = (int) (daily * around(0.15));
      int[] stored = lots(made);
      int[] shipped = orders((int) (made * around(0.1)) + surplus / 2);
      for (int product = 0; product < held.length; product++) {
        line(storage, date, product, stored[product]);
        line(shipping, date, product, shipped[product]);
        held[product] += stored[product] - shipped[product];
      }
    }
  }

  private int[] lots(int total) {
    return shares(total, COLUMNS_OF_A_LOT, p -> Math.max(0, wanted[p] - held[p]));
  }

  private int[] orders(int total) {
    int[] orders =
        shares(total, COLUMNS_OF_AN_ORDER, p -> held[p] * Math.sqrt(assortment.demand(p)));
    Arrays.setAll(orders, product -> Math.min(orders[product], held[product]));
    return orders;
  }

  /** Splits a total into lines of about the usual size, among products drawn by weight. */
  private int[] shares(int total, int usual, IntToDoubleFunction weight) {
    int[] products = assortment.draw(Math.max(1, total / usual), weight, random);
    double[] sizes =
        Arrays.stream(products)
            .mapToDouble(p -> Math.sqrt(weight.applyAsDouble(p)) * around(0.5))
            .toArray();
    double sum = Arrays.stream(sizes).sum();
    int[] columns = new int[held.length];
    for (int i = 0; i < products.length; i++) {
      columns[products[i]] = (int) Math.max(1, Math.round(total * sizes[i] / sum));
    }
    return columns;
  }

  private double around(double spread) {
    return 1 + spread * (2 * random.nextDouble() - 1);
  }

  private void line(List<List<Object>> list, LocalDate date, int product, int columns) {
    if (columns > 0) {
      list.add(List.of(date, assortment.name(product), columns));
    }
  }

  List<Sheet> sheets() {
    return List.of(
        new Sheet("storage", HEADERS, storage), new Sheet("shipping", HEADERS, shipping));
  }
}
