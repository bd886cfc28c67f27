package io.stackyard.routes.catalog;

import io.stackyard.catalog.Planner;
import io.stackyard.catalog.SiteKind;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Schema;
import java.util.List;

/** A network of warehouses between the plants and the loading points. */
public final class RouteSite implements SiteKind {
  public static final String NAME = "routes";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Schema schema() {
    return RouteTables.SCHEMA;
  }

  @Override
  public List<Planner<?>> planners() {
    return List.of(new RoutePlanner(), new PolicyPlanner(), new DisruptionPlanner());
  }

  @Override
  public List<Planner<?>> demonstrated() {
    return planners();
  }

  @Override
  public void checkRules(DataSet data) {
    RouteRules.check(data);
  }
}
