package io.stackyard.tables;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The codes that a site and the files read so far use, by which a doubtful cell is judged. */
public final class KnownCodes {
  private final Schema schema;
  private final Map<String, Set<String>> byColumn = new HashMap<>();
  private DataSet data;

  public KnownCodes(Schema schema, DataSet present) {
    this.schema = schema;
    this.data = present;
  }

  /** Takes a column's cells as they were written, until its table is finished. */
  public void expect(TableSpec spec, Column column, Set<String> codes) {
    byColumn.put(spec.name() + "." + column.name(), codes);
  }

  public void learn(Table table) {
    data = data.with(table);
    table.spec().headers().forEach(column -> byColumn.remove(table.spec().name() + "." + column));
  }

  /** The site's tables, with those that are finished in their place. */
  public DataSet data() {
    return data;
  }

  /** The names in the table that the column refers to. */
  public Set<String> listed(Column column) {
    Column.Reference target = column.reference();
    return target == null ? Set.of() : codes(target.table(), target.column());
  }

  /** Whether a required table has this name in any column, as that of a block or a department. */
  public boolean isName(String text) {
    return schema.tables().stream()
        .filter(spec -> spec.required() && spec.datedBy() == null)
        .anyMatch(
            spec ->
                spec.headers().stream()
                    .anyMatch(column -> codes(spec.name(), column).contains(text)));
  }

  /** Those that are listed and, where they need not be, those that the chosen tables use. */
  public Set<String> inUse(Column column, Predicate<TableSpec> tables) {
    Column.Reference target = column.reference();
    if (target == null || target.strict()) {
      return listed(column);
    }
    Set<String> all = new LinkedHashSet<>(listed(column));
    for (TableSpec spec : schema.tables()) {
      for (Column other : spec.columns()) {
        if (target.equals(other.reference()) && tables.test(spec)) {
          all.addAll(codes(spec.name(), other.name()));
        }
      }
    }
    return all;
  }

  private Set<String> codes(String table, String column) {
    return byColumn.computeIfAbsent(
        table + "." + column,
        key -> {
          Table known = data.tables().get(table);
          return known == null ? Set.of() : known.names(column);
        });
  }
}
