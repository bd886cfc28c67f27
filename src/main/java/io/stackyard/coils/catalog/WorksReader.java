package io.stackyard.coils.catalog;

import static java.util.Objects.requireNonNull;

import io.stackyard.coils.check.CoilReplay;
import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.CoilWarehouse;
import io.stackyard.coils.model.Size;
import io.stackyard.coils.model.SlotTaken;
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
import java.util.Optional;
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
    firstDay = firstDay(data);
  }

  /** The coils keep the order of their rows. */
  public static Works read(DataSet data) {
    return new WorksReader(data).works(data);
  }

  public static LocalDate firstDay(DataSet data) {
    return setting(data, CoilSetting.FIRST_DAY).date(SettingColumn.VALUE);
  }

  /** What is left of the plan in the table {@code in_force}, if there is one and it holds. */
  static Optional<CoilPlan> inForce(DataSet data, Works works) {
    if (!data.has(CoilTables.IN_FORCE)) {
      return Optional.empty();
    }
    List<CoilPlan.Relocation> relocations = new ArrayList<>();
    List<CoilPlan.Dispatch> dispatches = new ArrayList<>();
    for (Row row : data.rows(CoilTables.IN_FORCE)) {
      LocalDate date = row.date(CoilColumn.DATE);
      String coil = row.text(CoilColumn.COIL);
      if (row.isBlank(CoilColumn.TO)) {
        dispatches.add(new CoilPlan.Dispatch(date, coil));
      } else {
        relocations.add(
            new CoilPlan.Relocation(
                date, coil, row.text(CoilColumn.FROM), row.text(CoilColumn.TO)));
      }
    }
    return Optional.of(CoilPlan.of(works, relocations, dispatches).within(works))
        .filter(plan -> CoilReplay.fault(works, plan).isEmpty());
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
        setting(data, CoilSetting.DISPATCHES_PER_DAY).whole(SettingColumn.VALUE),
        data.rows(CoilTables.STANDING).stream()
            .map(
                row ->
                    new SlotTaken(
                        row.text(CoilColumn.COIL), row.text(CoilColumn.WAREHOUSE), size(row)))
            .toList());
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
