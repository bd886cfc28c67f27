package io.stackyard.stacks.catalog;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Delivery;
import io.stackyard.stacks.model.Demand;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Row;
import io.stackyard.tables.RowParser;
import io.stackyard.tables.Table;
import io.stackyard.tables.values.CodeForms;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads the deliveries of the table {@code shipping}. */
public final class DeliveryMapping {
  /** A workbook gives a time of day the date on which its calendar begins. */
  private static final int FIRST_REAL_YEAR = 1905;

  private DeliveryMapping() {}

  /** One for each date and code, in the order of the list. */
  public static List<Delivery> deliveries(DataSet data) {
    return data.rows(StackTables.SHIPPING).stream()
        .filter(row -> !row.isBlank(StackColumn.DELIVERY))
        .collect(
            groupingBy(
                row ->
                    List.of(
                        row.text(StackColumn.DATE), Delivery.key(code(row, StackColumn.DELIVERY))),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(DeliveryMapping::delivery)
        .toList();
  }

  public static DataSet without(DataSet data, Delivery delivery) {
    return data.with(
        new Table(
            StackTables.SHIPPING,
            data.rows(StackTables.SHIPPING).stream()
                .filter(
                    row ->
                        !row.date(StackColumn.DATE).equals(delivery.date())
                            || !Batch.same(code(row, StackColumn.DELIVERY), delivery.code()))
                .toList()));
  }

  /** The rows of a date that name no delivery, as one without a code. */
  public static Optional<Delivery> unnamed(Table shipping, LocalDate date) {
    return Optional.of(
            shipping.rows().stream()
                .filter(
                    row ->
                        row.isBlank(StackColumn.DELIVERY)
                            && row.date(StackColumn.DATE).equals(date))
                .toList())
        .filter(rows -> !rows.isEmpty())
        .map(DeliveryMapping::delivery);
  }

  /** One row that gives the door gives it for all, and the earliest time counts. */
  private static Delivery delivery(List<Row> rows) {
    return new Delivery(
        code(rows.get(0), StackColumn.DELIVERY),
        rows.get(0).date(StackColumn.DATE),
        rows.stream()
            .map(row -> code(row, StackColumn.DOOR))
            .filter(door -> !door.isEmpty())
            .distinct()
            .collect(joining(", ")),
        rows.stream().flatMap(row -> due(row).stream()).min(Comparator.naturalOrder()).orElse(null),
        Demand.summed(
            rows.stream()
                .map(
                    row ->
                        new Demand(
                            row.text(StackColumn.PRODUCT),
                            row.whole(StackColumn.COLUMNS),
                            Batch.of(row.text(StackColumn.BATCH))))
                .toList()));
  }

  /** Some exports write the number 4711 as 4711.0. */
  private static String code(Row row, StackColumn column) {
    return CodeForms.FLOAT.bare(row.text(column));
  }

  /** Empty for a blank, and for what is no time. A date alone is due at its end. */
  static Optional<LocalDateTime> due(Row row) {
    if (row.isBlank(StackColumn.DUE)) {
      return Optional.empty();
    }
    String text = row.text(StackColumn.DUE);
    LocalDate date = row.date(StackColumn.DATE);
    try {
      boolean timeAlone = text.matches("\\d\\d?[:.]\\d\\d([:.]\\d\\d)?( ?[aApP][mM])?");
      LocalDateTime due =
          LocalDateTime.parse(
              RowParser.cell(
                  Column.dateTime(StackColumn.DUE),
                  timeAlone ? date + " " + text.replace('.', ':') : text,
                  ReadOptions.DEFAULT));
      return Optional.of(
          due.getYear() < FIRST_REAL_YEAR
              ? due.with(date)
              : timeAlone || text.contains(":") ? due : due.withHour(23).withMinute(59));
    } catch (BadInputException noTime) {
      return Optional.empty();
    }
  }
}
