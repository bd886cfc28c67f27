package io.stackyard.stacks.operation.layout;

import io.stackyard.message.Term;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Edits;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Renaming;
import io.stackyard.tables.Row;
import io.stackyard.tables.RowParser;
import io.stackyard.tables.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A site's tables, seen as its layout. Each edit returns new tables, and leaves the rest to {@link
 * Consequences}.
 */
public record LayoutTables(DataSet tables) {
  private static final int MOST_NEW_STACKS = 10_000;

  /** The stacks whose {@code stack}, {@code block} or {@code department} is this. */
  public List<Row> stacks(StackColumn column, String name) {
    return tables.rows(StackTables.STACKS).stream()
        .filter(row -> row.text(column).equals(name))
        .toList();
  }

  /** Changes when one of those stacks does, or a pair of it. */
  public String fingerprint(StackColumn column, String name) {
    List<Row> stacks = stacks(column, name);
    Set<String> names = new Table(StackTables.STACKS, stacks).names(StackColumn.STACK.spelling());
    return Edits.fingerprint(
        Stream.concat(
            stacks.stream().map(Row::cells),
            pairs().cells().stream()
                .filter(pair -> names.contains(pair.get(0)) || names.contains(pair.get(1)))));
  }

  /** A row of contiguous stacks, named as in {@code B7-01}. */
  public LayoutTables withBlock(String block, String department, String count, String capacity) {
    String name = cell(StackColumn.BLOCK, block);
    requireFree(StackColumn.BLOCK, name);
    int size =
        Integer.parseInt(
            RowParser.cell(
                Column.whole(StackColumn.STACKS).between(1, MOST_NEW_STACKS),
                count,
                ReadOptions.DEFAULT));
    String spelling = "%s-%0" + Math.max(2, Integer.toString(size).length()) + "d";
    String area = cell(StackColumn.DEPARTMENT, department);
    String columns = cell(StackColumn.CAPACITY, capacity);
    List<List<String>> stacks = new ArrayList<>();
    List<List<String>> pairs = new ArrayList<>();
    for (int position = 1; position <= size; position++) {
      String stack = String.format(Locale.ROOT, spelling, name, position);
      if (position > 1) {
        pairs.add(List.of(stacks.get(position - 2).get(0), stack, columns));
      }
      stacks.add(List.of(stack, name, Integer.toString(position), area, columns, ""));
    }
    DataSet begun = tables.with(tables.table(StackTables.STACKS));
    return new LayoutTables(
        TableEdit.add(
            TableEdit.add(begun, StackTables.STACKS, stacks), StackTables.CONTIGUITY, pairs));
  }

  /** Renames a {@code block} or a {@code department}. Stacks keep the names on their labels. */
  public LayoutTables renamed(StackColumn column, String name, String typed) {
    String wanted = cell(column, typed);
    if (wanted.equals(name)) {
      return this;
    }
    if (!wanted.equalsIgnoreCase(name)) {
      requireFree(column, wanted);
    }
    Renaming renaming = new Renaming(StackTables.STACKS, column.spelling(), name, wanted);
    return new LayoutTables(renaming.inReferences(tables).with(renaming.inItsTable(tables)));
  }

  public LayoutTables moved(String block, String department) {
    String wanted = cell(StackColumn.DEPARTMENT, department);
    return new LayoutTables(
        TableEdit.update(
            tables,
            StackTables.STACKS,
            StackColumn.BLOCK,
            block,
            row -> row.with(StackColumn.DEPARTMENT, wanted)));
  }

  /** Of one {@code stack} or a whole {@code block}. */
  public LayoutTables withCapacity(StackColumn column, String name, String capacity) {
    String wanted = cell(StackColumn.CAPACITY, capacity);
    return new LayoutTables(
        TableEdit.update(
            tables,
            StackTables.STACKS,
            column,
            name,
            row -> row.with(StackColumn.CAPACITY, wanted)));
  }

  /** Removes a {@code stack}, a {@code block} or a {@code department}. */
  public LayoutTables without(StackColumn column, String name) {
    return new LayoutTables(TableEdit.remove(tables, StackTables.STACKS, Set.of(name), column));
  }

  /**
   * The table {@code contiguity}, or the pairs that follow from the positions where there is none.
   */
  public Table pairs() {
    Layout layout = WarehouseMapping.layout(tables);
    return Table.of(
        StackTables.CONTIGUITY,
        layout.pairs().stream()
            .map(
                pair ->
                    List.of(
                        layout.stack(pair.a()).name(),
                        layout.stack(pair.b()).name(),
                        Integer.toString(pair.top())))
            .toList());
  }

  public LayoutTables withPairsListed() {
    return new LayoutTables(tables.with(pairs()));
  }

  /** With a top of the smaller capacity. */
  public LayoutTables joined(String first, String second) {
    Layout layout = WarehouseMapping.layout(tables);
    int a = layout.indexOf(first);
    int b = layout.indexOf(second);
    if (layout.contiguous(a, b)) {
      throw new ConflictException(StackRefusal.CONTIGUOUS_ALREADY.message(first, second));
    }
    List<String> pair = List.of(first, second, Integer.toString(usualTop(layout, a, b)));
    return new LayoutTables(
        TableEdit.add(withPairsListed().tables(), StackTables.CONTIGUITY, List.of(pair)));
  }

  public LayoutTables separated(String first, String second) {
    Layout layout = WarehouseMapping.layout(tables);
    if (!layout.contiguous(layout.indexOf(first), layout.indexOf(second))) {
      throw new ConflictException(StackRefusal.NOT_CONTIGUOUS.message(first, second));
    }
    Set<String> both = Set.of(first, second);
    return new LayoutTables(
        TableEdit.rewrite(
            withPairsListed().tables(),
            StackTables.CONTIGUITY,
            pairs ->
                pairs.filter(
                    pair ->
                        !both.equals(
                            Set.of(
                                pair.text(StackColumn.STACK_A), pair.text(StackColumn.STACK_B))))));
  }

  private static int usualTop(Layout layout, int a, int b) {
    return Math.min(layout.stack(a).capacity(), layout.stack(b).capacity());
  }

  private void requireFree(StackColumn column, String name) {
    if (Names.match(name, tables.table(StackTables.STACKS).names(column.spelling())).isPresent()) {
      throw new BadInputException(
          StackRefusal.NAME_TAKEN.message(Term.NOUN.of(column.spelling()), Names.quote(name)));
    }
  }

  private static String cell(StackColumn column, String typed) {
    if (typed.isBlank()) {
      throw new BadInputException(
          StackRefusal.FIELD_EMPTY.message(Term.NOUN.of(column.spelling())));
    }
    return RowParser.cell(
        StackTables.STACKS.columns().get(StackTables.STACKS.indexOf(column.spelling())),
        typed,
        ReadOptions.DEFAULT);
  }
}
