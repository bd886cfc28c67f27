package io.stackyard.catalog;

import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableSpec;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One kind of warehouse or network: its tables, their rules, and its planners. */
public interface SiteKind {
  /** Such as {@code stacks}. Stored with each site, so it never changes. */
  String name();

  Schema schema();

  /** The first is the one that the schedule runs. */
  List<Planner<?>> planners();

  /** Those that the demo runs on a sample, so that their pages have something to show. */
  default List<Planner<?>> demonstrated() {
    return planners().subList(0, 1);
  }

  /** The day that the demo moves to today. Unless the kind knows better, that of its first list. */
  default Optional<LocalDate> firstDay(DataSet data) {
    return data.tables().values().stream()
        .flatMap(
            table ->
                Stream.ofNullable(table.spec().datedBy())
                    .flatMap(
                        by ->
                            table.rows().stream()
                                .filter(row -> !row.isBlank(by))
                                .map(row -> row.date(by))))
        .min(Comparator.naturalOrder());
  }

  /**
   * Checks the rules that the schema cannot state, such as a stack over its capacity.
   *
   * @param data resolved by the schema
   * @throws BadInputException with every problem
   */
  void checkRules(DataSet data);

  /** The tables that an import leaves, less any kept rows that the imported ones make void. */
  default DataSet afterImport(DataSet merged, DataSet imported) {
    return merged;
  }

  /** The data as the planners take it, once it has passed the schema and the rules. */
  default DataSet accept(DataSet data) {
    DataSet resolved = schema().resolve(data);
    checkRules(resolved);
    return resolved;
  }

  /** The required tables that a new site may leave without rows, such as its stock. */
  default List<TableSpec> emptyAtFirst() {
    return List.of();
  }

  /**
   * As {@link #accept}, for a site that is still {@link Lacking} something. A missing table is
   * checked as one without rows, and the kind's rules wait for the settings that they read.
   */
  default DataSet acceptSoFar(DataSet data) {
    List<TableSpec> missing =
        schema().tables().stream().filter(spec -> spec.required() && !data.has(spec)).toList();
    DataSet checked = data;
    for (TableSpec spec : missing) {
      checked = checked.with(data.table(spec));
    }
    checked =
        Lacking.of(this, data).settings().isEmpty()
            ? accept(checked)
            : schema().resolveSoFar(checked);
    for (TableSpec spec : missing) {
      checked = emptyAtFirst().contains(spec) ? checked : checked.without(spec);
    }
    return checked;
  }

  /**
   * Refuses a row that a file may hold, but that is a slip when a person types it.
   *
   * @param tables accepted, and with the row
   * @param before the cells that it replaces, or none for a new row
   */
  default void checkTypedRow(DataSet tables, Row row, List<String> before) {}
}
