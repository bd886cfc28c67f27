package io.stackyard.stacks.catalog;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.model.ProductRules;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.StockLine;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Reads the warehouse and its stock from accepted tables, and writes stock back. */
public final class WarehouseMapping {
  private WarehouseMapping() {}

  public static Warehouse warehouse(DataSet data) {
    Layout layout = layout(data);
    return new Warehouse(
        layout,
        productRules(data),
        SuccessorMapping.successors(data, layout),
        FloorMapping.travel(data));
  }

  /** A stack's index is that of its row. */
  public static Layout layout(DataSet data) {
    List<Stack> stacks =
        data.rows(StackTables.STACKS).stream().map(WarehouseMapping::stack).toList();
    if (!data.has(StackTables.CONTIGUITY)) {
      return Layout.byPosition(stacks);
    }
    Layout unpaired = new Layout(stacks, List.of());
    List<Pair> pairs = new ArrayList<>();
    for (Row row : data.rows(StackTables.CONTIGUITY)) {
      int a = unpaired.indexOf(row.text(StackColumn.STACK_A));
      pairs.add(
          new Pair(
              a,
              unpaired.indexOf(row.text(StackColumn.STACK_B)),
              row.whole(StackColumn.TOP_CAPACITY)));
    }
    return new Layout(stacks, pairs);
  }

  private static Stack stack(Row row) {
    return new Stack(
        row.text(StackColumn.STACK),
        row.text(StackColumn.BLOCK),
        row.whole(StackColumn.POSITION),
        row.text(StackColumn.DEPARTMENT),
        row.whole(StackColumn.CAPACITY),
        row.yes(StackColumn.BLOCKED));
  }

  private static Map<String, ProductRules> productRules(DataSet data) {
    Map<String, Set<String>> departments = new HashMap<>();
    Map<String, Integer> deltas = new HashMap<>();
    for (Row row : data.rows(StackTables.PREFERENCES)) {
      departments
          .computeIfAbsent(row.text(StackColumn.CLASS), c -> new TreeSet<>())
          .add(row.text(StackColumn.DEPARTMENT));
      deltas.put(row.text(StackColumn.CLASS), row.whole(StackColumn.DELTA));
    }
    Map<String, Map<String, ProductRules.Limit>> limits = new HashMap<>();
    for (Row row : data.rows(StackTables.CAPACITIES)) {
      int top = row.whole(row.isBlank(StackColumn.TOP_CAPACITY) ? "capacity" : "top_capacity");
      limits
          .computeIfAbsent(row.text(StackColumn.PRODUCT), product -> new HashMap<>())
          .put(
              row.text(StackColumn.BLOCK),
              new ProductRules.Limit(row.whole(StackColumn.CAPACITY), top));
    }
    Map<String, ProductRules> rules = new HashMap<>();
    limits.forEach((product, own) -> rules.put(product, new ProductRules(Set.of(), 0, own)));
    for (Row row : data.rows(StackTables.PRODUCTS)) {
      String product = row.text(StackColumn.PRODUCT);
      rules.put(
          product,
          new ProductRules(
              departments.getOrDefault(row.text(StackColumn.CLASS), Set.of()),
              deltas.getOrDefault(row.text(StackColumn.CLASS), 0),
              limits.getOrDefault(product, Map.of())));
    }
    return rules;
  }

  /** A row without a sequence takes its place in the table as one. */
  public static Stock stock(DataSet data, Layout layout) {
    List<Row> rows = data.rows(StackTables.STOCK);
    Map<Goods, Batch> batches = BatchMapping.batches(rows);
    List<StockLine> lines = new ArrayList<>();
    for (Row row : rows) {
      Batch batch = batches.getOrDefault(BatchMapping.goods(row), BatchMapping.batch(row));
      lines.add(
          new StockLine(
              layout.place(row.text(StackColumn.STACK)).orElseThrow(),
              row.text(StackColumn.PRODUCT),
              layer(row, lines.size(), batch),
              fromBack(row)));
    }
    return new Stock(StockLine.lots(lines), BatchMapping.handling(data, layout));
  }

  /** The row of {@code stock} at this index. */
  public static Layer layer(Row row, int index, Batch batch) {
    return new Layer(
        batch,
        row.whole(StackColumn.COLUMNS),
        row.date(StackColumn.RECEIVED),
        row.isBlank(StackColumn.SEQUENCE) ? index + 1 : row.whole(StackColumn.SEQUENCE),
        row.yes(StackColumn.HELD));
  }

  public static int fromBack(Row row) {
    return row.isBlank(StackColumn.FROM_BACK) ? 0 : row.whole(StackColumn.FROM_BACK);
  }

  /** The table {@code stock}. It reads back as the same lots. */
  public static Table table(List<Lot> lots, Layout layout) {
    return Table.of(
        StackTables.STOCK,
        lots.stream().flatMap(StockLine::of).map(line -> cells(line, "", layout)).toList());
  }

  static List<String> cells(StockLine line, String pallet, Layout layout) {
    Layer layer = line.layer();
    return List.of(
        layout.name(line.place()),
        line.product(),
        Integer.toString(layer.columns()),
        layer.received().toString(),
        Integer.toString(layer.sequence()),
        layer.batch().code(),
        Objects.toString(layer.batch().expires(), ""),
        layer.held() ? "yes" : "",
        line.fromBack() == 0 ? "" : Integer.toString(line.fromBack()),
        pallet);
  }

  /** The tables with more stacks blocked, such as those that a released plan has reserved. */
  public static DataSet withBlocked(DataSet data, Set<String> stacks) {
    return data.with(
        new Table(
            StackTables.STACKS,
            data.rows(StackTables.STACKS).stream()
                .map(
                    row ->
                        stacks.contains(row.text(StackColumn.STACK))
                            ? row.with(StackColumn.BLOCKED, "yes")
                            : row)
                .toList()));
  }
}
