package io.stackyard.stacks.operation.layout;

import static java.util.stream.Collectors.toCollection;

import io.stackyard.operation.Edits;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackSetting;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.SuccessorMapping;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.store.Detail;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Changes where a sequence may go on. Later plans keep to it, and a released one stays. */
@ApplicationScoped
public class SuccessorEdits {
  @Inject Edits edits;

  /**
   * @param seen what the person saw
   */
  public void stayInDepartment(Site site, String actor, boolean seen, boolean stay) {
    String name = StackSetting.STAY_IN_DEPARTMENT.spelling();
    apply(
        site,
        actor,
        stay ? "sequences stay within a department" : "sequences may change department",
        tables -> {
          edits.requireAsSeen(
              site, StackTables.SETTINGS, seen, SuccessorMapping.staysInDepartment(tables));
          return seen == stay
              ? tables
              : replaced(tables, StackTables.SETTINGS, name, stay ? Set.of("yes") : Set.of());
        });
  }

  /**
   * Lets only the block itself and these others follow it.
   *
   * @param seen the block's {@link #fingerprint} as the person saw it
   */
  public void allowOnly(Site site, String actor, String block, String seen, List<String> others) {
    Set<String> allowed =
        Stream.concat(Stream.of(block), others.stream()).collect(toCollection(LinkedHashSet::new));
    setRule(site, actor, block, seen, allowed, "only " + String.join(", ", allowed));
  }

  public void allowAny(Site site, String actor, String block, String seen) {
    setRule(site, actor, block, seen, Set.of(), "any block");
  }

  /** Changes when the rule of that block does. */
  public static String fingerprint(DataSet tables, String block) {
    Set<String> allowed = SuccessorMapping.blocks(tables).getOrDefault(block, Set.of());
    return Integer.toHexString(List.copyOf(allowed).hashCode());
  }

  private void setRule(
      Site site, String actor, String block, String seen, Set<String> allowed, String words) {
    apply(
        site,
        actor,
        words + " may follow block " + block,
        tables -> {
          Stream.concat(Stream.of(block), allowed.stream()).forEach(b -> requireBlock(tables, b));
          edits.requireAsSeen(site, StackTables.BLOCK_SUCCESSORS, seen, fingerprint(tables, block));
          return SuccessorMapping.blocks(tables).getOrDefault(block, Set.of()).equals(allowed)
              ? tables
              : replaced(tables, StackTables.BLOCK_SUCCESSORS, block, allowed);
        });
  }

  private static void requireBlock(DataSet tables, String block) {
    if (tables.rows(StackTables.STACKS).stream()
        .noneMatch(row -> row.text(StackColumn.BLOCK).equals(block))) {
      throw new BadInputException(StackRefusal.NO_SUCH_BLOCK.message(Names.quote(block)));
    }
  }

  /** In a table of two columns, gives one key these values in place of its present ones. */
  private static DataSet replaced(
      DataSet tables, TableSpec spec, String key, Collection<String> values) {
    List<List<String>> rows = new ArrayList<>(tables.table(spec).cells());
    rows.removeIf(cells -> cells.get(0).equals(key));
    values.forEach(value -> rows.add(List.of(key, value)));
    return tables.with(Table.of(spec, rows));
  }

  private void apply(Site site, String actor, String what, UnaryOperator<DataSet> edit) {
    edits.edit(
        site,
        actor,
        "layout",
        (change, tables) -> {
          DataSet changed = edit.apply(tables);
          if (!changed.equals(tables)) {
            change.note(Detail.CHANGE, what);
          }
          return changed;
        });
  }
}
