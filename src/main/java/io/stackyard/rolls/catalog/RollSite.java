package io.stackyard.rolls.catalog;

import io.stackyard.catalog.Planner;
import io.stackyard.catalog.SiteKind;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableSpec;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A warehouse of paper rolls in last-in, first-out strips. */
public final class RollSite implements SiteKind {
  public static final String NAME = "rolls";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Schema schema() {
    return RollTables.SCHEMA;
  }

  @Override
  public List<TableSpec> emptyAtFirst() {
    return List.of(RollTables.STOCK);
  }

  @Override
  public List<Planner<?>> planners() {
    return List.of(new RelocatePlanner(), new StockPlanner(), new RetrievePlanner());
  }

  @Override
  public List<Planner<?>> demonstrated() {
    return planners();
  }

  @Override
  public void checkRules(DataSet data) {
    RollRules.check(data);
  }

  @Override
  public Optional<LocalDate> firstDay(DataSet data) {
    return data.rows(RollTables.ORDERS).stream()
        .map(order -> order.date(RollColumn.SHIP_DATE))
        .min(Comparator.naturalOrder());
  }
}
