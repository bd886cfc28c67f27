package io.stackyard.lanes.catalog;

import io.stackyard.lanes.model.Week;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Table;
import java.util.List;
import java.util.stream.Stream;

/** From a week back to a lane site's tables. */
public final class WeekWriter {
  private WeekWriter() {}

  /** The tables with the week's stock and flows. */
  public static DataSet write(DataSet data, Week week) {
    return data.with(
            Table.of(
                LaneTables.STOCK,
                week.stock().stream()
                    .map(row -> cells(row.product(), row.laneClass(), row.pallets()))
                    .toList()))
        .with(
            Table.of(
                LaneTables.FLOWS,
                week.flows().stream()
                    .map(
                        flow ->
                            cells(
                                flow.period(),
                                flow.product(),
                                flow.supply(),
                                flow.extra(),
                                flow.demand()))
                    .toList()));
  }

  private static List<String> cells(Object... values) {
    return Stream.of(values).map(String::valueOf).toList();
  }
}
