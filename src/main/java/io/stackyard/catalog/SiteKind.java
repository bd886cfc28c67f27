package io.stackyard.catalog;

import io.stackyard.tables.DataSet;
import io.stackyard.tables.Schema;
import java.util.List;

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

  /**
   * Checks the rules that the schema cannot state, such as a stack over its capacity.
   *
   * @param data resolved by the schema
   * @throws BadInputException with every problem
   */
  void checkRules(DataSet data);

  /** The data as the planners take it, once it has passed the schema and the rules. */
  default DataSet accept(DataSet data) {
    DataSet resolved = schema().resolve(data);
    checkRules(resolved);
    return resolved;
  }
}
