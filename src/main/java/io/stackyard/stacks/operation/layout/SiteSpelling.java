package io.stackyard.stacks.operation.layout;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A product, class, block or department keeps the letter case that the site has for it. These are
 * named anew in many rows, so another case would make two of one.
 */
public final class SiteSpelling {
  private static final Map<StackColumn, List<TableSpec>> NAMED_IN =
      Map.of(
          StackColumn.PRODUCT,
              List.of(
                  StackTables.PRODUCTS,
                  StackTables.STOCK,
                  StackTables.STORAGE,
                  StackTables.SHIPPING),
          StackColumn.CLASS, List.of(StackTables.PRODUCTS, StackTables.PREFERENCES),
          StackColumn.BLOCK, List.of(StackTables.STACKS),
          StackColumn.DEPARTMENT, List.of(StackTables.STACKS));

  private SiteSpelling() {}

  /**
   * A name of which no row keeps the old case is renamed on purpose.
   *
   * @param imported whether the change came from files, where a table with both means two names
   */
  public static DataSet kept(DataSet before, DataSet wanted, boolean imported) {
    DataSet spelt = wanted;
    for (Map.Entry<StackColumn, List<TableSpec>> family : NAMED_IN.entrySet()) {
      StackColumn column = family.getKey();
      List<TableSpec> changed =
          family.getValue().stream()
              .filter(spec -> !wanted.rows(spec).equals(before.rows(spec)))
              .toList();
      if (changed.isEmpty()) {
        continue;
      }
      Set<String> known = names(before, family.getValue(), column);
      Set<String> lasting = names(wanted, family.getValue(), column);
      Map<String, List<String>> byCase =
          known.stream().filter(lasting::contains).collect(groupingBy(Names::key));
      for (TableSpec spec : changed) {
        Set<String> written = wanted.table(spec).names(column.spelling());
        Map<String, String> respelt = new HashMap<>();
        for (String name : written) {
          List<String> alike =
              known.contains(name) ? List.of() : byCase.getOrDefault(Names.key(name), List.of());
          if (alike.size() == 1 && !(imported && written.contains(alike.get(0)))) {
            respelt.put(name, alike.get(0));
          }
        }
        spelt = respelt.isEmpty() ? spelt : spelt.with(respelt(spelt.table(spec), column, respelt));
      }
    }
    return spelt;
  }

  private static Set<String> names(DataSet data, List<TableSpec> tables, StackColumn column) {
    return tables.stream()
        .flatMap(spec -> data.table(spec).names(column.spelling()).stream())
        .collect(toSet());
  }

  private static Table respelt(Table table, StackColumn column, Map<String, String> names) {
    return new Table(
        table.spec(),
        table.rows().stream()
            .map(row -> row.with(column, names.getOrDefault(row.text(column), row.text(column))))
            .toList());
  }
}
