package io.stackyard.catalog;

import io.stackyard.tables.DataSet;
import io.stackyard.tables.Schema;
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
}
