package io.stackyard.stacks.catalog;

import io.stackyard.message.Message;
import io.stackyard.stacks.firstfit.PinnedStarts;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Pin;
import io.stackyard.stacks.model.StackFault;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.UnmetPinException;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Problem;
import io.stackyard.tables.Row;
import io.stackyard.tables.TableSpec;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Reads the dated lists from accepted tables, and makes a day's problem of them. */
public final class DayMapping {
  private DayMapping() {}

  /** The dates of {@code storage} or {@code shipping}, earliest first. */
  public static List<LocalDate> dates(DataSet data, TableSpec list) {
    return data.rows(list).stream()
        .map(row -> row.text(StackColumn.DATE))
        .distinct()
        .map(LocalDate::parse)
        .sorted()
        .toList();
  }

  /** The earliest date with anything to store, or else the earliest that is listed. */
  public static Optional<LocalDate> firstDay(DataSet data) {
    return data.rows(StackTables.STORAGE).stream()
        .min(
            Comparator.comparing((Row row) -> row.whole(StackColumn.COLUMNS) == 0)
                .thenComparing(row -> row.text(StackColumn.DATE)))
        .map(row -> row.date(StackColumn.DATE));
  }

  /**
   * One date of {@code storage} or {@code shipping}, with the rows of each product and batch added
   * up.
   */
  public static List<Demand> list(DataSet data, TableSpec list, LocalDate date) {
    String spelt = date.toString();
    return Demand.summed(
        data.rows(list).stream()
            .filter(row -> row.text(StackColumn.DATE).equals(spelt))
            .map(DayMapping::line)
            .toList());
  }

  /** A row of either list. Shipping is by product. */
  public static Demand line(Row row) {
    boolean storage = row.origin().spec().name().equals(StackTables.STORAGE.name());
    return new Demand(
        row.text(StackColumn.PRODUCT),
        row.whole(StackColumn.COLUMNS),
        storage ? BatchMapping.batch(row) : Batch.NONE);
  }

  public static List<Pin> pins(DataSet data, Layout layout, LocalDate date) {
    return pinRows(data, date).stream().map(row -> pin(row, layout)).toList();
  }

  /** The day of this date, on the stock of the tables. */
  public static Day day(DataSet data, LocalDate date) {
    Warehouse warehouse = WarehouseMapping.warehouse(data);
    return day(data, warehouse, WarehouseMapping.stock(data, warehouse.layout()), date);
  }

  /**
   * The day of this date, on any stock.
   *
   * @throws BadInputException naming the row of each pin of that date that cannot be met
   */
  public static Day day(DataSet data, Warehouse warehouse, Stock stock, LocalDate date) {
    Layout layout = warehouse.layout();
    try {
      List<Demand> lines = list(data, StackTables.STORAGE, date);
      Day day = new Day(warehouse, stock.awaiting(date, lines), lines, pins(data, layout, date));
      PinnedStarts.of(day);
      return day;
    } catch (UnmetPinException unmet) {
      throw refusal(data, layout, date, unmet);
    }
  }

  /** Unmet pins of one date, as problems of their rows. */
  public static BadInputException refusal(
      DataSet data, Layout layout, LocalDate date, UnmetPinException unmet) {
    List<Problem> problems = new ArrayList<>();
    for (Row row : pinRows(data, date)) {
      Message cause = unmet.causes().get(pin(row, layout));
      if (cause != null) {
        problems.add(
            row.problem(
                StackColumn.STACK,
                StackFault.PIN_UNMET.message(date, cause),
                StackFault.PIN_ANOTHER.message()));
      }
    }
    return new BadInputException(problems, 0);
  }

  private static Pin pin(Row row, Layout layout) {
    return new Pin(row.text(StackColumn.PRODUCT), layout.indexOf(row.text(StackColumn.STACK)));
  }

  private static List<Row> pinRows(DataSet data, LocalDate date) {
    boolean earliest = firstDay(data).equals(Optional.of(date));
    return data.rows(StackTables.PINS).stream()
        .filter(
            row ->
                row.isBlank(StackColumn.DATE) ? earliest : row.date(StackColumn.DATE).equals(date))
        .toList();
  }
}
