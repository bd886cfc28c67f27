package io.stackyard.stacks.simulation;

import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.ProductRules;
import io.stackyard.stacks.model.Rules;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Successors;
import io.stackyard.stacks.model.Warehouse;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Warehouses that are small enough to read, or to draw by the hundred. */
final class SmallMills {
  static final LocalDate MONDAY = LocalDate.of(2026, 3, 2);
  static final List<String> PRODUCTS = List.of("P", "Q", "R", "S", "T", "U");

  private SmallMills() {}

  /** Blocks A, B and so on, each a department, with stacks A1, A2 and so on of 10 columns. */
  static Mill of(Rules rules, int... lengths) {
    List<Stack> stacks = new ArrayList<>();
    for (int block = 0; block < lengths.length; block++) {
      String name = Character.toString('A' + block);
      for (int position = 1; position <= lengths[block]; position++) {
        stacks.add(new Stack(name + position, name, position, name, 10, false));
      }
    }
    return new Mill(Warehouse.of(Layout.byPosition(stacks)), rules, Map.of());
  }

  /** Lots such as {@code "A1+A2 P 10"}, oldest first. */
  static Stock stock(Mill mill, String... lots) {
    List<Lot> all = new ArrayList<>();
    for (String lot : lots) {
      String[] words = lot.split(" ", -1);
      all.add(
          new Lot(
              mill.layout().place(words[0]).orElseThrow(),
              words[1],
              Integer.parseInt(words[2]),
              MONDAY.minusDays(1),
              all.size()));
    }
    return new Stock(all);
  }

  static Mill random(Random random) {
    List<Stack> stacks = new ArrayList<>();
    for (int block = 0; block < 4; block++) {
      int capacity = 3 + random.nextInt(2);
      for (int position = 4 + random.nextInt(6); position > 0; position--) {
        stacks.add(
            new Stack(
                block + "-" + position,
                "B" + block,
                position,
                "D" + block % 2,
                capacity - (random.nextInt(8) == 0 ? 1 : 0),
                random.nextInt(20) == 0));
      }
    }
    Map<String, ProductRules> rules =
        Map.of(
            "P", new ProductRules(Set.of("D0"), 2, Map.of()),
            "Q",
                new ProductRules(
                    Set.of(),
                    0,
                    Map.of(
                        "B1", new ProductRules.Limit(2, 1), "B2", new ProductRules.Limit(0, 0))));
    return new Mill(
        new Warehouse(Layout.byPosition(stacks), rules, Successors.ANY),
        new Rules(
            random.nextInt(25),
            random.nextBoolean() ? Set.of("D1") : Set.of(),
            random.nextDouble(),
            random.nextInt(40),
            random.nextInt(20)),
        Map.of("P", "perishable"));
  }

  /** The warehouse fills over the first days, and sometimes overflows or runs short. */
  static List<Lists> calendar(Random random, int days) {
    return IntStream.range(0, days)
        .mapToObj(
            day ->
                new Lists(
                    MONDAY.plusDays(day),
                    list(random, 24),
                    list(random, day < 2 ? 4 : 20),
                    List.of()))
        .toList();
  }

  private static List<Demand> list(Random random, int most) {
    return PRODUCTS.stream()
        .filter(product -> random.nextBoolean())
        .map(product -> new Demand(product, 1 + random.nextInt(most)))
        .toList();
  }
}
