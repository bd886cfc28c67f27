package io.stackyard.stacks.catalog;

import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stack;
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
            "Give them different blocks, or list the contiguous pairs in contiguity.");
      }
    }
  }

  private static void nameIsNotReserved(Row row, Problems problems) {
    String name = row.text(StackColumn.STACK);
    if (name.equalsIgnoreCase(Place.SIDE_NAME)) {
      problems.add(
          row,
          StackColumn.STACK,
          "\"" + name + "\" is reserved for the side area.",
          "Rename the stack.");
    } else if (name.contains("+")) {
      problems.add(
          row,
          StackColumn.STACK,
          "\"" + name + "\" holds a +, which is reserved for tops.",
          "Rename the stack.");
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
            "position %s of block \"%s\" already belongs to \"%s\", in row %s."
                .formatted(
                    row.text(StackColumn.POSITION),
                    row.text(StackColumn.BLOCK),
                    first.text(StackColumn.STACK),
                    first.number()),
            "Give each stack of a block its own position.");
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
      String both =
          "\"" + row.text(StackColumn.STACK_A) + "\" and \"" + row.text(StackColumn.STACK_B) + "\"";
      if (pair.a() == pair.b()) {
        problems.add(
            row,
            StackColumn.STACK_B,
            "\"" + row.text(StackColumn.STACK_B) + "\" is paired with itself.",
            "Name its neighbour.");
      } else if (!seen.add(Place.top(pair.a(), pair.b()))) {
        problems.add(
            row, StackColumn.STACK_B, both + " are already a pair.", "List each pair once.");
      } else if (!sameDepartment(layout, pair)) {
        problems.add(row, StackColumn.STACK_B, departments(layout, pair), "Remove the pair.");
      } else if (neighbours[pair.a()] == 2 || neighbours[pair.b()] == 2) {
        String column = neighbours[pair.a()] == 2 ? "stack_a" : "stack_b";
        problems.add(
            row,
            column,
            "\"" + row.text(column) + "\" has more than two neighbours.",
            "Remove one of its pairs.");
      } else if (otherEnd[pair.a()] == pair.b()) {
        problems.add(
            row,
            StackColumn.STACK_B,
            both + " close a ring of contiguous stacks.",
            "Remove one pair of the ring.");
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

  private static String departments(Layout layout, Pair pair) {
    Stack a = layout.stack(pair.a());
    Stack b = layout.stack(pair.b());
    return "\"%s\" in %s and \"%s\" in %s are contiguous, but a pair must stay within a department."
        .formatted(a.name(), a.department(), b.name(), b.department());
  }
}
