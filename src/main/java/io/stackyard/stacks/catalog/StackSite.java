package io.stackyard.stacks.catalog;

import io.stackyard.catalog.Planner;
import io.stackyard.catalog.SiteKind;
import io.stackyard.stacks.model.Layout;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Problems;
import io.stackyard.tables.Row;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableSpec;
import java.util.List;

/** A warehouse that stores columns on the floor, in stacks. */
public final class StackSite implements SiteKind {
  public static final String NAME = "stacks";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Schema schema() {
    return StackTables.SCHEMA;
  }

  @Override
  public List<TableSpec> emptyAtFirst() {
    return List.of(StackTables.STORAGE);
  }

  @Override
  public List<Planner<?>> planners() {
    return List.of(new AssignPlanner(), new SimulatePlanner(), new HousekeepPlanner());
  }

  @Override
  public void checkTypedRow(DataSet tables, Row row, List<String> before) {
    TableSpec spec = row.origin().spec();
    if (spec.equals(StackTables.SCENARIOS)) {
      Scenario.check(tables, row);
    } else if (spec.equals(StackTables.STORAGE) || spec.equals(StackTables.SHIPPING)) {
      ListRules.refuseSecondLine(tables, row, before);
    }
  }

  @Override
  public void checkRules(DataSet data) {
    Problems problems = new Problems();
    Layout layout = WarehouseMapping.layout(data);
    LayoutRules.check(data, layout, problems);
    StockRules.check(data, layout, problems);
    ListRules.check(data, problems);
    BatchRules.check(data, layout, problems);
    problems.throwIfAny();
    FloorRules.check(data);
  }
}
