package io.stackyard.stacks.catalog;

import io.stackyard.message.Term;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.StackFault;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Problems;
import io.stackyard.tables.Row;
import io.stackyard.tables.TableSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rules of batches and holds. */
final class BatchRules {
  private BatchRules() {}

  static void check(DataSet data, Layout layout, Problems problems) {
    oneExpiryForEachBatch(data, problems);
    for (Row row : data.rows(StackTables.HOLDS)) {
      String stack = row.text(StackColumn.STACK);
      if (stack.isEmpty() && row.isBlank(StackColumn.BATCH)) {
        problems.add(
            row,
            StackColumn.BATCH,
            StackFault.EMPTY_HOLD.message(),
            StackFault.GIVE_BATCH_OR_STACK.message());
      } else if (!stack.isEmpty() && layout.place(stack).isEmpty()) {
        problems.add(
            row,
            StackColumn.STACK,
            StackFault.NOT_A_TOP.message(Names.quote(stack)),
            StackFault.HOLD_EACH_STACK.message());
      }
    }
  }

  /** Two products may use the same code, each with a date of its own. */
  private static void oneExpiryForEachBatch(DataSet data, Problems problems) {
    Map<Goods, Row> firstRows = new HashMap<>();
    for (TableSpec spec : List.of(StackTables.STOCK, StackTables.STORAGE)) {
      for (Row row : data.rows(spec)) {
        if (row.isBlank(StackColumn.BATCH) || row.isBlank(StackColumn.EXPIRES)) {
          continue;
        }
        Row first = firstRows.computeIfAbsent(BatchMapping.goods(row), unseen -> row);
        if (!first.text(StackColumn.EXPIRES).equals(row.text(StackColumn.EXPIRES))) {
          problems.add(
              row,
              StackColumn.EXPIRES,
              StackFault.TWO_EXPIRY_DATES.message(
                  Names.quote(row.text(StackColumn.BATCH)),
                  Names.quote(row.text(StackColumn.PRODUCT)),
                  row.text(StackColumn.EXPIRES),
                  first.text(StackColumn.EXPIRES),
                  first.number(),
                  Term.TABLE.of(first.origin().spec().name())),
              StackFault.GIVE_ONE_EXPIRY.message());
        }
      }
    }
  }
}
