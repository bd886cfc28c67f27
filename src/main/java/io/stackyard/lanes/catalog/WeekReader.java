package io.stackyard.lanes.catalog;

import io.stackyard.lanes.model.LaneClass;
import io.stackyard.lanes.model.Week;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.SettingColumn;

/** From a lane site's tables to its week. */
public final class WeekReader {
  private WeekReader() {}

  public static Week week(DataSet data) {
    return new Week(
        data.rows(LaneTables.CLASSES).stream().map(WeekReader::laneClass).toList(),
        data.rows(LaneTables.PRODUCTS).stream()
            .map(
                row ->
                    new Week.Product(
                        row.text(LaneColumn.PRODUCT), row.decimal(LaneColumn.TURNOVER)))
            .toList(),
        data.rows(LaneTables.STOCK).stream()
            .map(
                row ->
                    new Week.Stock(
                        row.text(LaneColumn.PRODUCT),
                        row.text(LaneColumn.CLASS),
                        row.whole(LaneColumn.PALLETS)))
            .toList(),
        data.rows(LaneTables.FLOWS).stream().map(WeekReader::flow).toList(),
        new Week.Penalties(
            weight(data, LaneSetting.TIME_PENALTY),
            weight(data, LaneSetting.CLASS_PENALTY),
            weight(data, LaneSetting.TURNOVER_WEIGHT)),
        data.setting(LaneSetting.OUTFEED_PALLETS).stream()
            .mapToInt(row -> row.whole(SettingColumn.VALUE))
            .findFirst());
  }

  private static LaneClass laneClass(Row row) {
    return new LaneClass(
        row.text(LaneColumn.CLASS),
        row.text(LaneColumn.FLOOR),
        row.whole(LaneColumn.LANES),
        row.whole(LaneColumn.DEPTH),
        row.decimal(LaneColumn.STORE_COST),
        row.decimal(LaneColumn.RETRIEVE_COST),
        row.yes(LaneColumn.LEVELLED));
  }

  private static Week.Flow flow(Row row) {
    return new Week.Flow(
        row.whole(LaneColumn.PERIOD),
        row.text(LaneColumn.PRODUCT),
        row.whole(LaneColumn.SUPPLY),
        row.whole(LaneColumn.EXTRA),
        row.whole(LaneColumn.DEMAND));
  }

  private static double weight(DataSet data, LaneSetting setting) {
    return data.setting(setting).map(row -> row.decimal(SettingColumn.VALUE)).orElse(1.0);
  }
}
