package io.stackyard.stacks.catalog;

import io.stackyard.message.Message;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.StackFault;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Problems;
import io.stackyard.tables.Row;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The rules of {@code stacks} and {@code contiguity} that span rows. */
final class LayoutRules {
  private LayoutRules() {}

  static void check(DataSet data, Layout layout, Problems problems) {
    List<Row> rows = data.rows(StackTables.STACKS);
    rows.forEach(row -> nameIsNotReserved(row, problems));
    positionsAreDistinct(rows, problems);
    if (data.has(StackTables.CONTIGUITY)) {
      pairsFormChains(data.rows(StackTables.CONTIGUITY), layout, problems);
      return;
    }
    for (Pair pair : layout.pairs()) {
      if (!sameDepartment(layout, pair)) {
        problems.add(
            rows.get(pair.b()),
            StackColumn.DEPARTMENT,
            departments(layout, pair),
            StackFault.SEPARATE_BLOCKS.message());
      }
    }
  }

  private static void nameIsNotReserved(Row row, Problems problems) {
    String name = row.text(StackColumn.STACK);
    if (name.equalsIgnoreCase(Place.SIDE_NAME)) {
      problems.add(
          row,
          StackColumn.STACK,
          StackFault.SIDE_RESERVED.message(name),
          StackFault.RENAME_STACK.message());
    } else if (name.contains("+")) {
      problems.add(
          row,
          StackColumn.STACK,
          StackFault.PLUS_RESERVED.message(name),
          StackFault.RENAME_STACK.message());
    }
  }

  private static void positionsAreDistinct(List<Row> rows, Problems problems) {
    Map<List<String>, Row> seen = new HashMap<>();
    for (Row row : rows) {
      Row first =
          seen.putIfAbsent(
              List.of(row.text(StackColumn.BLOCK), row.text(StackColumn.POSITION)), row);
      if (first != null) {
        problems.add(
            row,
            StackColumn.POSITION,
            StackFault.POSITION_TAKEN.message(
                row.text(StackColumn.POSITION),
                row.text(StackColumn.BLOCK),
                first.text(StackColumn.STACK),
                first.number()),
            StackFault.GIVE_OWN_POSITION.message());
      }
    }
  }

  private static void pairsFormChains(List<Row> rows, Layout layout, Problems problems) {
    Set<Place> seen = new HashSet<>();
    int[] neighbours = new int[layout.size()];
    int[] otherEnd = IntStream.range(0, layout.size()).toArray();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Pair pair = layout.pairs().get(i);
      Message both =
          StackFault.TWO_STACKS.message(
              row.text(StackColumn.STACK_A), row.text(StackColumn.STACK_B));
      if (pair.a() == pair.b()) {
        problems.add(
            row,
            StackColumn.STACK_B,
            StackFault.PAIRED_WITH_ITSELF.message(row.text(StackColumn.STACK_B)),
            StackFault.NAME_NEIGHBOUR.message());
      } else if (!seen.add(Place.top(pair.a(), pair.b()))) {
        problems.add(
            row,
            StackColumn.STACK_B,
            StackFault.PAIR_TWICE.message(both),
            StackFault.LIST_PAIR_ONCE.message());
      } else if (!sameDepartment(layout, pair)) {
        problems.add(
            row, StackColumn.STACK_B, departments(layout, pair), StackFault.REMOVE_PAIR.message());
      } else if (neighbours[pair.a()] == 2 || neighbours[pair.b()] == 2) {
        String column = neighbours[pair.a()] == 2 ? "stack_a" : "stack_b";
        problems.add(
            row,
            column,
            StackFault.TOO_MANY_NEIGHBOURS.message(row.text(column)),
            StackFault.REMOVE_A_PAIR.message());
      } else if (otherEnd[pair.a()] == pair.b()) {
        problems.add(
            row,
            StackColumn.STACK_B,
            StackFault.RING.message(both),
            StackFault.OPEN_RING.message());
      } else {
        neighbours[pair.a()]++;
        neighbours[pair.b()]++;
        int left = otherEnd[pair.a()];
        int right = otherEnd[pair.b()];
        otherEnd[left] = right;
        otherEnd[right] = left;
      }
    }
  }

  private static boolean sameDepartment(Layout layout, Pair pair) {
    return layout.stack(pair.a()).department().equals(layout.stack(pair.b()).department());
  }

  private static Message departments(Layout layout, Pair pair) {
    Stack a = layout.stack(pair.a());
    Stack b = layout.stack(pair.b());
    return StackFault.PAIR_ACROSS_DEPARTMENTS.message(
        a.name(), a.department(), b.name(), b.department());
  }
}
