package io.stackyard.stacks.operation.layout;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import io.stackyard.message.Term;
import io.stackyard.operation.ConflictException;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackSetting;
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
import io.stackyard.tables.SettingColumn;
import io.stackyard.tables.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A site's tables, seen as its layout. Each edit returns new tables, in which whatever names a
 * stack, block or department has followed.
 */
public record LayoutTables(DataSet tables) {
  private static final int MOST_NEW_STACKS = 10_000;
  private static final String DIRECT_LOADING = StackSetting.DIRECT_LOADING_DEPARTMENTS.spelling();

  /** The stacks whose {@code stack}, {@code block} or {@code department} is this. */
  public List<Row> stacks(StackColumn column, String name) {
    return tables.rows(StackTables.STACKS).stream()
        .filter(row -> row.text(column).equals(name))
        .toList();
  }

  /** Changes when one of those stacks does. */
  public String fingerprint(StackColumn column, String name) {
    return Integer.toHexString(stacks(column, name).stream().map(Row::cells).toList().hashCode());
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
    requireFree(column, wanted);
    DataSet renamed =
        TableEdit.update(tables, StackTables.STACKS, column, name, row -> row.with(column, wanted));
    return new LayoutTables(
        new Renaming(StackTables.STACKS, column.spelling(), name, wanted).inReferences(renamed));
  }

  public LayoutTables moved(String block, String department) {
    String wanted = cell(StackColumn.DEPARTMENT, department);
    return forgetting(
        TableEdit.update(
            tables,
            StackTables.STACKS,
            StackColumn.BLOCK,
            block,
            row -> row.with(StackColumn.DEPARTMENT, wanted)));
  }

  /**
   * Of one {@code stack} or a whole {@code block}. A top that held the smaller capacity still does.
   */
  public LayoutTables withCapacity(StackColumn column, String name, String capacity) {
    String wanted = cell(StackColumn.CAPACITY, capacity);
    DataSet changed =
        TableEdit.update(
            tables,
            StackTables.STACKS,
            column,
            name,
            row -> row.with(StackColumn.CAPACITY, wanted));
    Layout before = WarehouseMapping.layout(tables);
    Layout after = WarehouseMapping.layout(changed);
    return new LayoutTables(
        TableEdit.rewrite(
            changed,
            StackTables.CONTIGUITY,
            pairs ->
                pairs.map(
                    pair -> {
                      int a = before.indexOf(pair.text(StackColumn.STACK_A));
                      int b = before.indexOf(pair.text(StackColumn.STACK_B));
                      return pair.whole(StackColumn.TOP_CAPACITY) == usualTop(before, a, b)
                          ? pair.with(
                              StackColumn.TOP_CAPACITY, Integer.toString(usualTop(after, a, b)))
                          : pair;
                    })));
  }

  /** Removes a {@code stack}, a {@code block} or a {@code department}. */
  public LayoutTables without(StackColumn column, String name) {
    return forgetting(TableEdit.remove(tables, StackTables.STACKS, Set.of(name), column));
  }

  /** Those tables, less the rows about anything that these have and they have not. */
  private LayoutTables forgetting(DataSet smaller) {
    Set<String> stacks = gone(smaller, StackColumn.STACK);
    Set<String> departments = gone(smaller, StackColumn.DEPARTMENT);
    DataSet rest =
        TableEdit.remove(
            smaller, StackTables.CONTIGUITY, stacks, StackColumn.STACK_A, StackColumn.STACK_B);
    rest = TableEdit.remove(rest, StackTables.SUCCESSORS, stacks, StackColumn.FROM, StackColumn.TO);
    rest = TableEdit.remove(rest, StackTables.PINS, stacks, StackColumn.STACK);
    Set<String> blocks = gone(smaller, StackColumn.BLOCK);
    rest = TableEdit.remove(rest, StackTables.CAPACITIES, blocks, StackColumn.BLOCK);
    rest = blockRulesWithout(rest, blocks);
    rest = TableEdit.remove(rest, StackTables.PREFERENCES, departments, StackColumn.DEPARTMENT);
    return new LayoutTables(
        directLoading(rest, names -> names.filter(each -> !departments.contains(each))));
  }

  private Set<String> gone(DataSet smaller, StackColumn column) {
    Set<String> names =
        tables.rows(StackTables.STACKS).stream()
            .map(row -> row.text(column))
            .collect(toCollection(HashSet::new));
    smaller.rows(StackTables.STACKS).forEach(row -> names.remove(row.text(column)));
    return names;
  }

  /** A block that loses its last follower lists itself, since without a row any could follow it. */
  private static DataSet blockRulesWithout(DataSet tables, Set<String> gone) {
    Set<List<String>> seen = new HashSet<>();
    return TableEdit.rewrite(
        tables,
        StackTables.BLOCK_SUCCESSORS,
        rows ->
            rows.filter(row -> !gone.contains(row.text(StackColumn.FROM_BLOCK)))
                .map(
                    row ->
                        gone.contains(row.text(StackColumn.TO_BLOCK))
                            ? row.with(StackColumn.TO_BLOCK, row.text(StackColumn.FROM_BLOCK))
                            : row)
                .filter(row -> seen.add(row.cells())));
  }

  private static DataSet directLoading(DataSet tables, UnaryOperator<Stream<String>> change) {
    return TableEdit.update(
        tables,
        StackTables.SETTINGS,
        SettingColumn.SETTING,
        DIRECT_LOADING,
        row ->
            row.with(
                SettingColumn.VALUE,
                change
                    .apply(Stream.of(row.text(SettingColumn.VALUE).split(";")).map(String::strip))
                    .collect(joining(";"))));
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
    if (!stacks(column, name).isEmpty()) {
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
