package io.stackyard.coils.catalog;

import io.stackyard.catalog.Planner;
import io.stackyard.catalog.SiteKind;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Schema;
import io.stackyard.tables.SettingColumn;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Warehouses of steel coils, with trucks between them. */
public final class CoilSite implements SiteKind {
  public static final String NAME = "coils";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Schema schema() {
    return CoilTables.SCHEMA;
  }

  @Override
  public List<Planner<?>> planners() {
    return List.of(new CoilPlanner(), new LookaheadStudy(), new WindowStudy());
  }

  @Override
  public List<Planner<?>> demonstrated() {
    return planners();
  }

  @Override
  public Optional<LocalDate> firstDay(DataSet data) {
    return data.setting(CoilSetting.FIRST_DAY).map(row -> row.date(SettingColumn.VALUE));
  }

  @Override
  public DataSet afterImport(DataSet merged, DataSet imported) {
    return imported.has(CoilTables.COILS) && !imported.has(CoilTables.FOOTPRINTS)
        ? WorksWriter.withoutOldFootprints(merged)
        : merged;
  }

  @Override
  public void checkRules(DataSet data) {
    CoilRules.check(data);
  }
}
