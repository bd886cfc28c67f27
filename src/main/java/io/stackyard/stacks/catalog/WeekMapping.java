package io.stackyard.stacks.catalog;

import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.Pin;
import io.stackyard.stacks.model.Rules;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.SettingColumn;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the rules of the week and the lists of all dates from accepted tables. */
public final class WeekMapping {
  static final Option BUDGET =
      new Option(
          Column.whole(StackOption.HOUSEKEEPING_COLUMNS).optional(),
          null,
          "The columns that housekeeping may move in a day. Default: the setting.");

  private WeekMapping() {}

  /** The tables with these places for the sortation and the side area, where they name none. */
  public static DataSet withAreas(DataSet data, int places) {
    List<List<String>> settings = new ArrayList<>(data.table(StackTables.SETTINGS).cells());
    for (StackSetting area : List.of(StackSetting.SORTATION_CAPACITY, StackSetting.SIDE_CAPACITY)) {
      if (data.setting(area).isEmpty()) {
        settings.removeIf(row -> row.get(0).equals(area.spelling()));
        settings.add(List.of(area.spelling(), Integer.toString(places)));
      }
    }
    return data.with(Table.of(StackTables.SETTINGS, settings));
  }

  static Mill mill(DataSet data, Options options) {
    Map<String, String> classes = new HashMap<>();
    for (Row row : data.rows(StackTables.PRODUCTS)) {
      if (!row.isBlank(StackColumn.CLASS)) {
        classes.put(row.text(StackColumn.PRODUCT), row.text(StackColumn.CLASS));
      }
    }
    Rules rules = rules(data).withRounds(rounds(options));
    return new Mill(
        WarehouseMapping.warehouse(data),
        options.has(StackOption.HOUSEKEEPING_COLUMNS)
            ? rules.withHousekeeping(options.whole(StackOption.HOUSEKEEPING_COLUMNS))
            : rules,
        classes);
  }

  static int rounds(Options options) {
    return options.has(StackOption.ROUNDS) ? options.whole(StackOption.ROUNDS) : 1;
  }

  public static Rules rules(DataSet data) {
    Rules usual = Rules.USUAL;
    return new Rules(
        whole(data, "sortation_capacity", usual.sortation()),
        data.setting(StackSetting.DIRECT_LOADING_DEPARTMENTS)
            .map(row -> Set.copyOf(names(row.text(SettingColumn.VALUE))))
            .orElse(usual.directLoading()),
        data.setting(StackSetting.HOUSEKEEPING_THRESHOLD)
            .map(row -> row.decimal(SettingColumn.VALUE))
            .orElse(usual.threshold()),
        whole(data, "housekeeping_columns", usual.housekeeping()),
        whole(data, "side_capacity", usual.side()));
  }

  private static int whole(DataSet data, String setting, int usual) {
    return data.setting(setting).map(row -> row.whole(SettingColumn.VALUE)).orElse(usual);
  }

  static List<String> names(String text) {
    return Stream.of(text.split(";")).map(String::strip).filter(name -> !name.isEmpty()).toList();
  }

  /** Every date of either list, earliest first. */
  static List<Lists> calendar(DataSet data, Layout layout) {
    Map<String, List<Demand>> storage = byDate(data, StackTables.STORAGE);
    Map<String, List<Demand>> shipping = byDate(data, StackTables.SHIPPING);
    String earliest = storage.keySet().stream().min(Comparator.naturalOrder()).orElse("");
    Map<String, List<Pin>> pins = new HashMap<>();
    for (Row row : data.rows(StackTables.PINS)) {
      pins.computeIfAbsent(
              row.isBlank(StackColumn.DATE) ? earliest : row.text(StackColumn.DATE),
              date -> new ArrayList<>())
          .add(new Pin(row.text(StackColumn.PRODUCT), layout.indexOf(row.text(StackColumn.STACK))));
    }
    return Stream.of(
            storage.keySet(),
            shipping.keySet(),
            data.table(FloorTables.PAST_MOVES).names(StackColumn.DATE.spelling()))
        .flatMap(Set::stream)
        .distinct()
        .sorted()
        .map(
            date ->
                new Lists(
                    LocalDate.parse(date),
                    storage.getOrDefault(date, List.of()),
                    shipping.getOrDefault(date, List.of()),
                    pins.getOrDefault(date, List.of())))
        .toList();
  }

  private static Map<String, List<Demand>> byDate(DataSet data, TableSpec list) {
    Map<String, List<Demand>> lists = new HashMap<>();
    for (Row row : data.rows(list)) {
      lists
          .computeIfAbsent(row.text(StackColumn.DATE), date -> new ArrayList<>())
          .add(DayMapping.line(row));
    }
    lists.replaceAll((date, lines) -> Demand.summed(lines));
    return lists;
  }
}
