package io.stackyard.stacks.catalog;

import io.stackyard.stacks.model.FloorFault;
import io.stackyard.stacks.model.FloorPlan;
import io.stackyard.stacks.travel.Ways;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Problems;
import io.stackyard.tables.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rules of coordinates, gates and aisles that span rows. */
final class FloorRules {
  private static final int MOST_AISLES = 300;
  private static final int MOST_GATES = 200;

  /** One missing aisle cuts off a whole block, and its first stacks say enough. */
  private static final int MOST_NAMED = 3;

  private final DataSet data;
  private final List<Row> stacks;
  private final List<Row> gates;
  private final List<Row> aisles;
  private final Problems problems = new Problems();

  private FloorRules(DataSet data) {
    this.data = data;
    stacks = data.rows(StackTables.STACKS);
    gates = data.rows(FloorTables.GATES);
    aisles = data.rows(FloorTables.AISLES);
  }

  static void check(DataSet data) {
    FloorRules rules = new FloorRules(data);
    rules.allOrNoneArePlaced();
    rules.gatesAndAislesAreWhole();
    rules.problems.throwIfAny();
    if (!rules.gates.isEmpty()) {
      FloorPlan floor = FloorMapping.floor(data);
      rules.allAreConnected(floor);
      rules.productsNameLines(floor.lines().stream().map(FloorPlan.Gate::name).toList());
      rules.problems.throwIfAny();
    }
  }

  private void allOrNoneArePlaced() {
    if (!FloorMapping.isPlaced(data)) {
      Stream.of(gates, aisles)
          .flatMap(rows -> rows.stream().limit(1))
          .forEach(
              row ->
                  problems.add(
                      row,
                      firstColumn(row),
                      FloorFault.NO_STACK_PLACED.message(),
                      FloorFault.PLACE_THE_STACKS.message()));
      return;
    }
    for (Row row : stacks) {
      String name = row.text(StackColumn.STACK);
      Stream.of(StackColumn.X, StackColumn.Y)
          .filter(row::isBlank)
          .findFirst()
          .ifPresent(
              column ->
                  problems.add(
                      row,
                      column,
                      FloorFault.STACK_NOT_PLACED.message(name, column.spelling()),
                      FloorFault.PLACE_ALL_OR_NONE.message()));
      if (row.isBlank(StackColumn.BACK_X) != row.isBlank(StackColumn.BACK_Y)) {
        problems.add(
            row,
            row.isBlank(StackColumn.BACK_X) ? StackColumn.BACK_X : StackColumn.BACK_Y,
            FloorFault.HALF_A_BACK.message(name),
            FloorFault.GIVE_BOTH.message());
      }
    }
  }

  private void gatesAndAislesAreWhole() {
    for (String kind :
        gates.isEmpty() ? List.<String>of() : List.of(FloorMapping.LINE, FloorMapping.DOOR)) {
      if (gates.stream().noneMatch(row -> row.text(StackColumn.KIND).equals(kind))) {
        problems.add(
            gates.get(0),
            StackColumn.KIND,
            (kind.equals(FloorMapping.LINE) ? FloorFault.NO_LINE : FloorFault.NO_DOOR).message(),
            FloorFault.ADD_A_GATE.message(kind));
      }
    }
    atMost(gates, MOST_GATES);
    atMost(aisles, MOST_AISLES);
    for (Row row : aisles) {
      FloorPlan.Aisle aisle = FloorMapping.aisle(row);
      if (aisle.from().distance(aisle.to()) < 0.001) {
        problems.add(
            row,
            StackColumn.TO_X,
            FloorFault.AISLE_WITHOUT_LENGTH.message(),
            FloorFault.MEND_THE_AISLE.message());
      }
    }
  }

  private void atMost(List<Row> rows, int most) {
    if (rows.size() > most) {
      problems.add(
          rows.get(most),
          firstColumn(rows.get(most)),
          FloorFault.TOO_MANY_ON_THE_FLOOR.message(most),
          FloorFault.JOIN_ROWS.message());
    }
  }

  private StackColumn firstColumn(Row row) {
    return gates.contains(row) ? StackColumn.GATE : StackColumn.FROM_X;
  }

  private void allAreConnected(FloorPlan floor) {
    Ways ways = FloorMapping.ways(floor);
    Set<Integer> named = new HashSet<>();
    for (int i = 0; i < gates.size(); i++) {
      FloorPlan.Gate gate = floor.gates().get(i);
      int[] cutOff =
          IntStream.range(0, stacks.size())
              .filter(stack -> Double.isInfinite(ways.metres(gate, stack)))
              .toArray();
      if (cutOff.length == stacks.size()) {
        problems.add(
            gates.get(i),
            StackColumn.GATE,
            FloorFault.GATE_UNREACHED.message(gate.name()),
            FloorFault.CONNECT_AISLES.message());
        continue;
      }
      for (int stack : cutOff) {
        if (named.size() < MOST_NAMED && named.add(stack)) {
          problems.add(
              stacks.get(stack),
              StackColumn.STACK,
              FloorFault.STACK_UNREACHED.message(
                  stacks.get(stack).text(StackColumn.STACK), gate.name()),
              FloorFault.CONNECT_AISLES.message());
        }
      }
    }
  }

  private void productsNameLines(List<String> lines) {
    for (Row row : data.rows(StackTables.PRODUCTS)) {
      String line = row.text(StackColumn.LINE);
      if (!line.isEmpty() && Names.match(line, lines).isEmpty()) {
        problems.add(
            row,
            StackColumn.LINE,
            FloorFault.NOT_A_LINE.message(line),
            FloorFault.NAME_A_LINE.message(String.join(", ", lines)));
      }
    }
  }
}
