package io.stackyard.tables;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Tables by name. A table that is missing differs from one without rows. */
public record DataSet(Map<String, Table> tables) {
  public static final DataSet EMPTY = new DataSet(Map.of());

  public static DataSet of(Collection<Table> tables) {
    Map<String, Table> byName = new LinkedHashMap<>();
    tables.forEach(table -> byName.put(table.spec().name(), table));
    return new DataSet(Collections.unmodifiableMap(byName));
  }

  public boolean has(TableSpec spec) {
    return tables.containsKey(spec.name());
  }

  /** The table, without rows if it is missing. */
  public Table table(TableSpec spec) {
    Table table = tables.get(spec.name());
    return table == null ? new Table(spec, List.of()) : table;
  }

  public List<Row> rows(TableSpec spec) {
    return table(spec).rows();
  }

  /** The row of a setting that has a value. Read its column {@code value}. */
  public Optional<Row> setting(String name) {
    return Stream.ofNullable(tables.get("settings"))
        .flatMap(table -> table.rows().stream())
        .filter(row -> row.text("setting").equals(name) && !row.isBlank("value"))
        .findFirst();
  }

  public DataSet with(Table table) {
    return of(Stream.concat(tables.values().stream(), Stream.of(table)).toList());
  }

  public DataSet without(TableSpec spec) {
    return of(tables.values().stream().filter(t -> !t.spec().name().equals(spec.name())).toList());
  }

  public Optional<Row> setting(SettingName name) {
    return setting(name.spelling());
  }
}
