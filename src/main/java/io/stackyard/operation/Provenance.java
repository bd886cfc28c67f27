package io.stackyard.operation;

import io.stackyard.tables.ColumnName;
import io.stackyard.tables.TableSpec;
import java.time.Instant;
import java.util.Map;
import java.util.Set;

/**
 * Where the new tables of a change come from.
 *
 * @param imported the names of the tables that an import held, or none for an edit
 * @param absent by table, the optional columns that its files lack
 * @param takenAt the moment for which an imported stock is true
 * @param stated whether somebody said so. Otherwise it is only when the files arrived.
 */
public record Provenance(
    Set<String> imported, Map<String, Set<String>> absent, Instant takenAt, boolean stated) {
  static Provenance edit(Instant now) {
    return new Provenance(Set.of(), Map.of(), now, true);
  }

  public boolean brings(TableSpec spec) {
    return imported.contains(spec.name());
  }

  public boolean mentions(TableSpec spec, ColumnName column) {
    return !absent.getOrDefault(spec.name(), Set.of()).contains(column.spelling());
  }
}
