package io.stackyard.stacks.catalog;

import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Place;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Problems;
import io.stackyard.tables.Row;
import io.stackyard.tables.SettingColumn;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The rules by which {@code stock} describes a possible warehouse. */
final class StockRules {
  private final Layout layout;
  private final boolean mayMix;
  private final Problems problems;
  private final Map<Place, Set<String>> products = new HashMap<>();
  private final Map<Place, Row> firstRows = new LinkedHashMap<>();
  private final Map<Place, Long> columns = new HashMap<>();

  private StockRules(Layout layout, boolean mayMix, Problems problems) {
    this.mayMix = mayMix;
    this.layout = layout;
    this.problems = problems;
  }

  static void check(DataSet data, Layout layout, Problems problems) {
    boolean mayMix =
        data.setting(StackSetting.MIXED_STACKS)
            .filter(row -> row.yes(SettingColumn.VALUE))
            .isPresent();
    StockRules rules = new StockRules(layout, mayMix, problems);
    data.rows(StackTables.STOCK).forEach(rules::add);
    rules.firstRows.forEach(rules::topRestsOnItsProduct);
  }

  private void add(Row row) {
    Place place = layout.place(row.text(StackColumn.STACK)).orElse(null);
    if (place == null) {
      problems.add(
          row,
          StackColumn.STACK,
          quoted(row, "stack") + " is neither a stack nor the top of two contiguous stacks.",
          "Write a top as A+B, where A and B are neighbours.");
    } else if (!place.isSide() && row.whole(StackColumn.COLUMNS) > 0) {
      Row first = firstRows.computeIfAbsent(place, unseen -> row);
      if (first.text(StackColumn.PRODUCT).equals(row.text(StackColumn.PRODUCT))
          || (mayMix && place.isGround())) {
        products
            .computeIfAbsent(place, unseen -> new HashSet<>())
            .add(row.text(StackColumn.PRODUCT));
        fits(row, place);
      } else {
        problems.add(
            row,
            StackColumn.PRODUCT,
            "%s cannot hold %s, since row %s puts %s there."
                .formatted(
                    quoted(row, "stack"),
                    quoted(row, "product"),
                    first.number(),
                    quoted(first, "product")),
            place.isTop()
                ? "A top holds one product."
                : "A stack holds one product. With the setting mixed_stacks, it is taken as it is, closed to new stock.");
      }
    }
  }

  private void fits(Row row, Place place) {
    long held = columns.merge(place, (long) row.whole(StackColumn.COLUMNS), Long::sum);
    int capacity =
        place.isTop()
            ? layout.top(place.first(), place.second())
            : layout.stack(place.first()).capacity();
    if (held > capacity) {
      problems.add(
          row,
          StackColumn.COLUMNS,
          quoted(row, "stack")
              + " holds "
              + held
              + " columns, but its capacity is "
              + capacity
              + ".",
          place.isTop()
              ? "Correct the count or the capacity."
              : "Correct the count, or write the columns of a top as A+B.");
    }
  }

  private void topRestsOnItsProduct(Place place, Row row) {
    if (!place.isTop()) {
      return;
    }
    for (int stack : new int[] {place.first(), place.second()}) {
      Row beneath = firstRows.get(Place.ground(stack));
      if (beneath == null
          || !products
              .getOrDefault(Place.ground(stack), Set.of())
              .contains(row.text(StackColumn.PRODUCT))) {
        problems.add(
            row,
            StackColumn.STACK,
            "the top %s rests on \"%s\", which %s."
                .formatted(
                    quoted(row, "stack"),
                    layout.stack(stack).name(),
                    beneath == null ? "is empty" : "holds " + quoted(beneath, "product")),
            "Both stacks beneath a top must hold its product.");
      }
    }
  }

  private static String quoted(Row row, String column) {
    return "\"" + row.text(column) + "\"";
  }
}
