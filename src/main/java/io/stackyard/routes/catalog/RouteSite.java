package io.stackyard.routes.catalog;

import io.stackyard.catalog.Planner;
import io.stackyard.catalog.SiteKind;
import io.stackyard.routes.model.RouteRefusal;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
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

  /** A file says where things are. A person who types an item into the wet has made a slip. */
  @Override
  public void checkTypedRow(DataSet tables, Row row, List<String> before) {
    if (row.origin().spec().equals(RouteTables.STORED)
        && row.yes(RouteColumn.DRY)
        && row.isBlank(RouteColumn.PICKED_UP)
        && !row.yes(RouteColumn.IN_REPAIR)) {
      for (Row warehouse : tables.rows(RouteTables.WAREHOUSES)) {
        if (warehouse.text(RouteColumn.WAREHOUSE).equals(row.text(RouteColumn.WAREHOUSE))
            && !warehouse.yes(RouteColumn.DRY)) {
          throw new BadInputException(
              RouteRefusal.NOT_DRY.message(row.text(RouteColumn.WAREHOUSE)));
        }
      }
    }
  }

  @Override
  public void checkRules(DataSet data) {
    RouteRules.check(data);
  }
}
