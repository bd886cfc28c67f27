package io.stackyard.lanes.catalog;

import io.stackyard.lanes.model.LaneClass;
import io.stackyard.lanes.model.Week;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;

/** From a lane site's tables to its week. */
public final class WeekMapping {
  private WeekMapping() {}

  public static Week week(DataSet data) {
    return new Week(
        data.rows(LaneTables.CLASSES).stream().map(WeekMapping::laneClass).toList(),
        data.rows(LaneTables.PRODUCTS).stream()
            .map(row -> new Week.Product(row.text("product"), row.decimal("turnover")))
            .toList(),
        data.rows(LaneTables.STOCK).stream()
            .map(
                row -> new Week.Stock(row.text("product"), row.text("class"), row.whole("pallets")))
            .toList(),
        data.rows(LaneTables.FLOWS).stream().map(WeekMapping::flow).toList(),
        new Week.Penalties(
            weight(data, "time_penalty"),
            weight(data, "class_penalty"),
            weight(data, "turnover_weight")),
        data.setting("outfeed_pallets").stream().mapToInt(row -> row.whole("value")).findFirst());
  }

  private static LaneClass laneClass(Row row) {
    return new LaneClass(
        row.text("class"),
        row.text("floor"),
        row.whole("lanes"),
        row.whole("depth"),
        row.decimal("store_cost"),
        row.decimal("retrieve_cost"),
        row.yes("levelled"));
  }

  private static Week.Flow flow(Row row) {
    return new Week.Flow(
        row.whole("period"),
        row.text("product"),
        row.whole("supply"),
        row.whole("extra"),
        row.whole("demand"));
  }

  private static double weight(DataSet data, String setting) {
    return data.setting(setting).map(row -> row.decimal("value")).orElse(1.0);
  }
}
