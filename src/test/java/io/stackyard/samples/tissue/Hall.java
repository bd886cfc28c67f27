package io.stackyard.samples.tissue;

import static java.util.stream.Collectors.groupingBy;

import io.stackyard.tables.Sheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays a mill's blocks out along both sides of parallel aisles, with lines on the left and doors on
 * the right.
 */
final class Hall {
  private static final double PITCH = 1.4;
  private static final double LENGTH = 200;
  private static final double COLUMN_DEPTH = 1.2;
  private static final double HALF_AN_AISLE = 2.5;
  private static final double BETWEEN_AISLES = 46;
  private static final double BETWEEN_BLOCKS = 3;
  private static final double FIRST_X = 5;
  private static final int LINES = 3;

  private final List<List<Object>> stacks = new ArrayList<>();
  private int side;

  /**
   * @param plain the rows of {@code stacks}, block by block
   */
  Hall(Sheet plain) {
    Map<Object, List<List<Object>>> blocks =
        plain.rows().stream()
            .collect(groupingBy(row -> row.get(1), LinkedHashMap::new, Collectors.toList()));
    double x = FIRST_X;
    for (List<List<Object>> block : blocks.values()) {
      if (x + PITCH * block.size() > LENGTH) {
        side++;
        x = FIRST_X;
      }
      int away = side % 2 == 0 ? -1 : 1;
      double y = aisle(side / 2) + away * HALF_AN_AISLE;
      for (List<Object> stack : block) {
        double back = y + away * COLUMN_DEPTH * (Integer) stack.get(4);
        stacks.add(Stream.concat(stack.stream(), metres(x, y, x, back).stream()).toList());
        x += PITCH;
      }
      x += BETWEEN_BLOCKS;
    }
  }

  private static double aisle(int number) {
    return BETWEEN_AISLES * (number + 0.5);
  }

  private static List<Object> metres(double... values) {
    return DoubleStream.of(values)
        .<Object>mapToObj(each -> BigDecimal.valueOf(Math.round(10 * each), 1))
        .toList();
  }

  Sheet stacks() {
    return new Sheet(
        "stacks",
        List.of("stack block position department capacity x y back_x back_y".split(" ")),
        stacks);
  }

  Sheet aisles() {
    List<List<Object>> rows = new ArrayList<>();
    IntStream.rangeClosed(0, side / 2)
        .forEach(each -> rows.add(metres(0, aisle(each), LENGTH + 3, aisle(each))));
    DoubleStream.of(0, LENGTH + 3).forEach(x -> rows.add(metres(x, aisle(0), x, aisle(side / 2))));
    return new Sheet("aisles", List.of("from_x", "from_y", "to_x", "to_y"), rows);
  }

  Sheet gates() {
    double last = aisle(side / 2);
    List<List<Object>> rows = new ArrayList<>();
    for (int line = 0; line < LINES; line++) {
      rows.add(gate(lineOf(line), "line", -6, aisle(0) + (last - aisle(0)) * line / (LINES - 1)));
    }
    for (int door = 0; door < 4; door++) {
      rows.add(gate("Door " + (door + 1), "door", LENGTH + 9, last - 12 * door));
    }
    return new Sheet("gates", List.of("gate", "kind", "x", "y"), rows);
  }

  private static List<Object> gate(String name, String kind, double x, double y) {
    return Stream.concat(Stream.of(name, kind), metres(x, y).stream()).toList();
  }

  private static String lineOf(int number) {
    return "Line " + (number % LINES + 1);
  }

  /** The lines take the products in turn. */
  static Sheet withLines(Sheet products) {
    return new Sheet(
        products.name(),
        Stream.concat(products.headers().stream(), Stream.of("line")).toList(),
        IntStream.range(0, products.rows().size())
            .mapToObj(
                i -> Stream.concat(products.rows().get(i).stream(), Stream.of(lineOf(i))).toList())
            .toList());
  }
}
