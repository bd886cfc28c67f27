package io.stackyard.stacks.catalog;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Hold;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.TopUp;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.SettingColumn;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads batches, holds and their settings from accepted tables. */
public final class BatchMapping {
  private static final int USUAL_ALERT_DAYS = 14;

  private BatchMapping() {}

  public static Handling handling(DataSet data, Layout layout) {
    return new Handling(
        mixesBatches(data),
        data.setting(StackSetting.PICK_BY)
            .filter(row -> row.text(SettingColumn.VALUE).equals(StackColumn.EXPIRES.spelling()))
            .isPresent(),
        data.rows(StackTables.HOLDS).stream()
            .map(
                row ->
                    new Hold(
                        row.text(StackColumn.PRODUCT),
                        row.text(StackColumn.BATCH),
                        row.isBlank(StackColumn.STACK)
                            ? null
                            : layout.place(row.text(StackColumn.STACK)).orElseThrow()))
            .toList(),
        data.setting(StackSetting.TOP_UP_DAYS)
            .map(row -> TopUp.of(row.whole(SettingColumn.VALUE), true))
            .orElse(TopUp.USUAL));
  }

  /** On a date of the storage list. */
  public static Handling handling(DataSet data, LocalDate date) {
    return handling(data, WarehouseMapping.layout(data))
        .on(date, DayMapping.list(data, StackTables.STORAGE, date));
  }

  public static boolean mixesBatches(DataSet data) {
    return data.setting(StackSetting.MIX_BATCHES)
        .map(row -> row.yes(SettingColumn.VALUE))
        .orElse(true);
  }

  /** How many days before stock expires the alert comes. */
  public static int alertDays(DataSet data) {
    return data.setting(StackSetting.EXPIRY_ALERT_DAYS)
        .map(row -> row.whole(SettingColumn.VALUE))
        .orElse(USUAL_ALERT_DAYS);
  }

  /** Of a row of {@code stock} or {@code storage}. */
  public static Batch batch(Row row) {
    return new Batch(
        row.text(StackColumn.BATCH),
        row.isBlank(StackColumn.EXPIRES) ? null : row.date(StackColumn.EXPIRES));
  }

  public static Goods goods(Row row) {
    return new Goods(row.text(StackColumn.PRODUCT), row.text(StackColumn.BATCH));
  }

  /** Those on the storage lists of all dates, by product. */
  public static Map<String, List<Batch>> listed(DataSet data) {
    return batches(data.rows(StackTables.STORAGE)).entrySet().stream()
        .collect(
            groupingBy(
                each -> each.getKey().product(),
                mapping(Map.Entry::getValue, Collectors.toList())));
  }

  /** The batches that some rows name. One row that gives the expiry gives it for all. */
  public static Map<Goods, Batch> batches(List<Row> rows) {
    Map<Goods, Batch> batches = new HashMap<>();
    for (Row row : rows) {
      if (!row.isBlank(StackColumn.BATCH)) {
        batches.merge(
            goods(row), batch(row), (known, next) -> known.expires() == null ? next : known);
      }
    }
    return batches;
  }
}
