package io.stackyard.stacks.operation.layout;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackSetting;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.tables.CellType;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Renaming;
import io.stackyard.tables.Row;
import io.stackyard.tables.SettingColumn;
import io.stackyard.tables.Table;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What follows from an edit of a stack site's tables, whichever form or table it was typed in. A
 * row that the edit itself has written is left as it is.
 */
public final class Consequences {
  private final DataSet before;
  private DataSet tables;

  private Consequences(DataSet before, DataSet wanted) {
    this.before = before;
    this.tables = wanted;
  }

  /**
   * @param renamings those of the edit, which the tables have followed already
   */
  public static DataSet of(DataSet before, List<Renaming> renamings, DataSet wanted) {
    DataSet renamed = before;
    for (Renaming each : renamings) {
      // A position or a capacity that only one stack had is no name.
      if (each.table().columns().get(each.table().indexOf(each.column())).type() == CellType.TEXT) {
        renamed = each.inReferences(renamed).with(each.inItsTable(renamed));
      }
    }
    if (renamed
        .table(StackTables.STACKS)
        .cells()
        .equals(wanted.table(StackTables.STACKS).cells())) {
      return wanted;
    }
    Consequences edit = new Consequences(renamed, wanted);
    edit.forgetWhatIsGone();
    edit.followWithPairs();
    return edit.tables;
  }

  private void forgetWhatIsGone() {
    Set<String> stacks = gone(StackColumn.STACK);
    Set<String> blocks = gone(StackColumn.BLOCK);
    Set<String> departments = gone(StackColumn.DEPARTMENT);
    tables =
        TableEdit.remove(
            tables, StackTables.CONTIGUITY, stacks, StackColumn.STACK_A, StackColumn.STACK_B);
    tables =
        TableEdit.remove(tables, StackTables.SUCCESSORS, stacks, StackColumn.FROM, StackColumn.TO);
    tables = TableEdit.remove(tables, StackTables.CAPACITIES, blocks, StackColumn.BLOCK);
    tables = TableEdit.remove(tables, StackTables.PREFERENCES, departments, StackColumn.DEPARTMENT);
    forgetInBlockRules(blocks);
    tables =
        TableEdit.update(
            tables,
            StackTables.SETTINGS,
            SettingColumn.SETTING,
            StackSetting.DIRECT_LOADING_DEPARTMENTS.spelling(),
            row ->
                row.with(
                    SettingColumn.VALUE,
                    Stream.of(row.text(SettingColumn.VALUE).split(";"))
                        .filter(each -> !departments.contains(each.strip()))
                        .collect(joining(";"))));
  }

  private Set<String> gone(StackColumn column) {
    Set<String> names = before.table(StackTables.STACKS).names(column.spelling());
    names.removeAll(tables.table(StackTables.STACKS).names(column.spelling()));
    return names;
  }

  /** A block that loses its last follower lists itself, since without a row any could follow it. */
  private void forgetInBlockRules(Set<String> gone) {
    Set<List<String>> seen = new HashSet<>();
    tables =
        TableEdit.rewrite(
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

  /**
   * Listed pairs go on as they would follow from the positions: a top that held the smaller
   * capacity still does, stacks that have moved apart lose their pair, and new neighbours get one.
   */
  private void followWithPairs() {
    if (!before.has(StackTables.CONTIGUITY) || hasTwins()) {
      return;
    }
    Map<Set<String>, List<String>> old = byPosition(before);
    Map<Set<String>, List<String>> fresh = byPosition(tables);
    Set<List<String>> untouched = new HashSet<>(before.table(StackTables.CONTIGUITY).cells());
    Map<String, Row> was = byName(before);
    Map<String, Row> is = byName(tables);
    Map<Set<String>, List<String>> pairs = new LinkedHashMap<>();
    for (List<String> pair : tables.table(StackTables.CONTIGUITY).cells()) {
      Set<String> both = Set.copyOf(pair.subList(0, 2));
      if (!untouched.contains(pair)) {
        pairs.put(both, pair);
      } else if (fresh.containsKey(both) || !old.containsKey(both)) {
        pairs.put(
            both,
            pair.get(2).equals(usualTop(was, both))
                ? List.of(pair.get(0), pair.get(1), usualTop(is, both))
                : pair);
      }
    }
    fresh.keySet().removeAll(old.keySet());
    fresh
        .values()
        .removeIf(pair -> !buildsTops(requireNonNull(is.get(pair.get(0))).text(StackColumn.BLOCK)));
    fresh.forEach(pairs::putIfAbsent);
    tables = tables.with(Table.of(StackTables.CONTIGUITY, List.copyOf(pairs.values())));
  }

  /** Two stacks of one name are refused later, and have no pairs to speak of. */
  private boolean hasTwins() {
    return byName(tables).size() < tables.rows(StackTables.STACKS).size();
  }

  /** A block that is new brings its own pairs. One of a single stack has had no say yet. */
  private boolean buildsTops(String block) {
    LayoutTables earlier = new LayoutTables(before);
    int stacks = earlier.stacks(StackColumn.BLOCK, block).size();
    return stacks > 0 && new BlockTops(earlier, stacks == 1 ? "" : block).built();
  }

  private static Map<Set<String>, List<String>> byPosition(DataSet data) {
    Map<Set<String>, List<String>> pairs = new LinkedHashMap<>();
    new LayoutTables(DataSet.of(List.of(data.table(StackTables.STACKS))))
        .pairs()
        .cells()
        .forEach(pair -> pairs.put(Set.copyOf(pair.subList(0, 2)), pair));
    return pairs;
  }

  private static Map<String, Row> byName(DataSet data) {
    return data.rows(StackTables.STACKS).stream()
        .collect(toMap(row -> row.text(StackColumn.STACK), row -> row, (first, twin) -> first));
  }

  private static String usualTop(Map<String, Row> stacks, Set<String> both) {
    return Integer.toString(
        both.stream()
            .mapToInt(name -> requireNonNull(stacks.get(name)).whole(StackColumn.CAPACITY))
            .min()
            .orElseThrow());
  }
}
