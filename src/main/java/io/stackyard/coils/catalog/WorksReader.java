package io.stackyard.coils.catalog;

import static java.util.Objects.requireNonNull;

import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilWarehouse;
import io.stackyard.coils.model.Size;
import io.stackyard.coils.model.Works;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.SettingColumn;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Maps a coil site's tables to the planners' problem. */
public final class WorksReader {
  private final Map<String, Integer> places = new LinkedHashMap<>();
  private final Map<String, Set<Integer>> lists = new HashMap<>();
  private final Map<String, Integer> days = new HashMap<>();
  private final Map<String, Map<Integer, Integer>> footprints = new HashMap<>();
  private final LocalDate firstDay;

  private WorksReader(DataSet data) {
    firstDay = setting(data, CoilSetting.FIRST_DAY).date(SettingColumn.VALUE);
  }

  /** The coils keep the order of their rows. */
  public static Works read(DataSet data) {
    return new WorksReader(data).works(data);
  }

  static Row setting(DataSet data, CoilSetting name) {
    return data.setting(name).orElseThrow();
  }

  private Works works(DataSet data) {
    List<CoilWarehouse> warehouses = new ArrayList<>();
    for (Row row : data.rows(CoilTables.SLOTS)) {
      if (places.putIfAbsent(row.text(CoilColumn.WAREHOUSE), places.size()) == null) {
        warehouses.add(new CoilWarehouse(row.text(CoilColumn.WAREHOUSE), new TreeMap<>()));
      }
      warehouses
          .get(place(row.text(CoilColumn.WAREHOUSE)))
          .slots()
          .merge(size(row), row.whole(CoilColumn.SLOTS), Integer::sum);
    }
    for (Row row : data.rows(CoilTables.FOOTPRINTS)) {
      footprints
          .computeIfAbsent(row.text(CoilColumn.COIL), coil -> new HashMap<>())
          .put(place(row.text(CoilColumn.WAREHOUSE)), row.whole(CoilColumn.SLOTS));
    }
    return new Works(
        firstDay,
        day(setting(data, CoilSetting.LAST_DAY).text(SettingColumn.VALUE)) + 1,
        warehouses,
        data.rows(CoilTables.COILS).stream().map(this::coil).toList(),
        setting(data, CoilSetting.RELOCATIONS_PER_DAY).whole(SettingColumn.VALUE),
        setting(data, CoilSetting.DISPATCHES_PER_DAY).whole(SettingColumn.VALUE));
  }

  private Coil coil(Row row) {
    return new Coil(
        row.text(CoilColumn.COIL),
        size(row),
        place(row.text(CoilColumn.WAREHOUSE)),
        row.isBlank(CoilColumn.ARRIVES) ? Coil.LONG_AGO : day(row.text(CoilColumn.ARRIVES)),
        day(row.text(CoilColumn.DISPATCH_FROM)),
        day(row.text(CoilColumn.DISPATCH_UNTIL)),
        row.isBlank(CoilColumn.DISPATCH_WAREHOUSE)
            ? Coil.ANYWHERE
            : place(row.text(CoilColumn.DISPATCH_WAREHOUSE)),
        lists.computeIfAbsent(row.text(CoilColumn.ALLOWED), this::listed),
        row.yes(CoilColumn.STAYS),
        footprints.getOrDefault(row.text(CoilColumn.COIL), Map.of()));
  }

  private Set<Integer> listed(String names) {
    return Pattern.compile(";")
        .splitAsStream(names)
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .map(this::place)
        .collect(Collectors.toUnmodifiableSet());
  }

  private static Size size(Row row) {
    return new Size(row.whole(CoilColumn.WIDTH_CLASS), row.whole(CoilColumn.DIAMETER_CLASS));
  }

  private int place(String name) {
    return requireNonNull(places.get(name), name);
  }

  private int day(String date) {
    return days.computeIfAbsent(
        date, text -> (int) ChronoUnit.DAYS.between(firstDay, LocalDate.parse(text)));
  }
}
