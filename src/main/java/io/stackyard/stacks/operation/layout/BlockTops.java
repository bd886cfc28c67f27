package io.stackyard.stacks.operation.layout;

import static java.util.stream.Collectors.toSet;

import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Layout;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import java.util.List;
import java.util.Set;

/** Whether the floor builds tops in a block. A block without them has no contiguous pairs. */
public record BlockTops(LayoutTables plan, String block) {
  /** For a block that is not there yet, whether the rest of the floor does. */
  public boolean built() {
    if (!plan.tables().has(StackTables.CONTIGUITY)) {
      return true;
    }
    Layout layout = WarehouseMapping.layout(plan.tables());
    Set<String> stacks = names();
    return stacks.isEmpty()
        ? !layout.pairs().isEmpty()
        : stacks.stream().anyMatch(stack -> !layout.pairsAt(layout.indexOf(stack)).isEmpty());
  }

  /** The layout with that answer. Pairs that come back follow from the positions. */
  public LayoutTables set(boolean wanted) {
    if (wanted == built()) {
      return plan;
    }
    DataSet listed = plan.withPairsListed().tables();
    if (!wanted) {
      return new LayoutTables(
          TableEdit.remove(
              listed, StackTables.CONTIGUITY, names(), StackColumn.STACK_A, StackColumn.STACK_B));
    }
    LayoutTables alone =
        new LayoutTables(DataSet.of(List.of(new Table(StackTables.STACKS, rows()))));
    return new LayoutTables(TableEdit.add(listed, StackTables.CONTIGUITY, alone.pairs().cells()));
  }

  private List<Row> rows() {
    return plan.stacks(StackColumn.BLOCK, block);
  }

  private Set<String> names() {
    return rows().stream().map(row -> row.text(StackColumn.STACK)).collect(toSet());
  }
}
