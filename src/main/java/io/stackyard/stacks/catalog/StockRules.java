package io.stackyard.stacks.catalog;

import io.stackyard.stacks.model.FlowRefusal;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Pallets;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.StackFault;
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

  private final Map<String, Row> pallets = new HashMap<>();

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

  private void isOnePallet(Row row, String code) {
    Row first = pallets.putIfAbsent(Pallets.key(code), row);
    if (Pallets.isDamaged(code)) {
      problems.add(
          row,
          StackColumn.PALLET,
          FlowRefusal.PALLET_DAMAGED.message(code),
          FlowRefusal.SCAN_AGAIN.message());
    } else if (first != null) {
      problems.add(
          row,
          StackColumn.PALLET,
          FlowRefusal.PALLET_TWICE.message(code, first.number()),
          FlowRefusal.ONE_ROW_EACH.message());
    } else if (row.whole(StackColumn.COLUMNS) > 1) {
      problems.add(
          row,
          StackColumn.COLUMNS,
          FlowRefusal.PALLET_IS_ONE.message(row.whole(StackColumn.COLUMNS)),
          FlowRefusal.ONE_ROW_EACH.message());
    }
  }

  private void add(Row row) {
    if (!row.isBlank(StackColumn.PALLET)) {
      isOnePallet(row, Pallets.bare(row.text(StackColumn.PALLET)));
    }
    Place place = layout.place(row.text(StackColumn.STACK)).orElse(null);
    if (place == null) {
      problems.add(
          row,
          StackColumn.STACK,
          StackFault.NOT_A_STOCK_PLACE.message(quoted(row, "stack")),
          StackFault.WRITE_TOP.message());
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
            StackFault.SECOND_PRODUCT.message(
                quoted(row, "stack"),
                quoted(row, "product"),
                first.number(),
                quoted(first, "product")),
            place.isTop()
                ? StackFault.ONE_PRODUCT_PER_TOP.message()
                : StackFault.ONE_PRODUCT_PER_STACK.message());
      }
    }
  }

  private void fits(Row row, Place place) {
    long held = columns.merge(place, (long) row.whole(StackColumn.COLUMNS), Long::sum);
    int capacity = layout.capacity(place);
    if (held > capacity) {
      problems.add(
          row,
          StackColumn.COLUMNS,
          StackFault.STACK_OVERFULL.message(quoted(row, "stack"), held, capacity),
          place.isTop()
              ? StackFault.CORRECT_CAPACITY.message()
              : StackFault.CORRECT_COUNT.message());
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
            StackFault.TOP_UNSUPPORTED.message(
                quoted(row, "stack"),
                layout.stack(stack).name(),
                beneath == null
                    ? StackFault.IS_EMPTY.message()
                    : StackFault.HOLDS.message(quoted(beneath, "product"))),
            StackFault.SUPPORT_TOP.message());
      }
    }
  }

  private static String quoted(Row row, String column) {
    return "\"" + row.text(column) + "\"";
  }
}
