package io.stackyard.operation;

import io.stackyard.message.Message;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.ExportRules;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A change so large that it more likely comes from a filtered or misread export than from the
 * floor, so that a manager should see it first.
 */
final class Upheaval {
  /**
   * Below this many rows or names, any ordinary day changes most of them. Only an empty file is
   * doubted then.
   */
  private static final int FEWEST = 3;

  private static final String PRODUCTS = "products";

  private Upheaval() {}

  /** Compares a site's tables with the same tables as an import would leave them. */
  static List<Message> between(DataSet before, DataSet incoming) {
    Map<Refusal, Message> found = new EnumMap<>(Refusal.class);
    for (Table table : incoming.tables().values()) {
      Table old = before.table(table.spec());
      if (table.spec().exports().inventory()
          && (old.rows().size() >= FEWEST || amount(table) == 0)) {
        note(found, Refusal.STOCK_REMOVED, amount(old) - amount(table), amount(old));
      }
      Set<String> gone = products(old);
      int all = gone.size();
      if (all >= FEWEST) {
        Set<String> strange = products(table);
        gone.removeAll(strange);
        before.tables().values().forEach(known -> strange.removeAll(products(known)));
        note(found, Refusal.PRODUCTS_RENAMED, Math.min(gone.size(), strange.size()), all);
      }
    }
    return List.copyOf(found.values());
  }

  private static void note(Map<Refusal, Message> found, Refusal kind, long part, long whole) {
    if (2 * part > whole && whole > 0) {
      found.putIfAbsent(kind, kind.message((int) (100 * part / whole)));
    }
  }

  private static long amount(Table table) {
    ExportRules rules = table.spec().exports();
    return table.rows().stream()
        .mapToLong(row -> rules.counts() ? row.whole(rules.quantity()) : 1)
        .sum();
  }

  /** Those of the master data or of the stock. The lists name other products every day. */
  private static Set<String> products(Table table) {
    TableSpec spec = table.spec();
    if (spec.name().equals(PRODUCTS)) {
      return table.names(spec.key().get(0));
    }
    return spec.columns().stream()
        .filter(
            column ->
                spec.exports().inventory()
                    && column.reference() != null
                    && column.reference().table().equals(PRODUCTS))
        .findFirst()
        .map(column -> table.names(column.name()))
        .orElseGet(HashSet::new);
  }
}
