package io.stackyard.lanes.catalog;

import io.stackyard.catalog.Planner;
import io.stackyard.catalog.SiteKind;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableSpec;
import java.util.List;

/** An automated warehouse of multi-deep lanes, whose supply is uncertain. */
public final class LaneSite implements SiteKind {
  public static final String NAME = "lanes";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Schema schema() {
    return LaneTables.SCHEMA;
  }

  @Override
  public List<TableSpec> emptyAtFirst() {
    return List.of(LaneTables.STOCK);
  }

  @Override
  public List<Planner<?>> planners() {
    return List.of(new LanePlanner(), new ModelComparison(), new SupplyComparison());
  }

  @Override
  public List<Planner<?>> demonstrated() {
    return planners();
  }

  @Override
  public void checkRules(DataSet data) {
    LaneRules.check(data);
  }
}
