package io.stackyard.stacks.catalog;

import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.PastDay;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stack;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Row;
import io.stackyard.tables.TableSpec;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads what was really done from the column {@code stack} of the lists. */
final class PastMapping {
  private final DataSet data;
  private final Map<String, String> spellings = new HashMap<>();
  private final boolean namesTops;

  PastMapping(DataSet data, Layout layout) {
    this.data = data;
    Stream.concat(
            layout.stacks().stream().map(Stack::name),
            Stream.of(Place.SIDE_NAME, Place.SORTATION_NAME))
        .forEach(name -> spellings.put(Names.key(name), name));
    layout.stacks().forEach(stack -> spellings.put(stack.name(), stack.name()));
    namesTops =
        data.rows(StackTables.STORAGE).stream()
            .anyMatch(row -> row.text(StackColumn.STACK).contains("+"));
  }

  static boolean isTold(DataSet data) {
    return data.rows(StackTables.STORAGE).stream().anyMatch(row -> !row.isBlank(StackColumn.STACK));
  }

  PastDay on(LocalDate date) {
    return new PastDay(
        uses(StackTables.STORAGE, date),
        uses(StackTables.SHIPPING, date),
        rows(FloorTables.PAST_MOVES, date)
            .map(
                row ->
                    new PastDay.Shift(
                        row.text(StackColumn.PRODUCT),
                        place(row, StackColumn.FROM),
                        place(row, StackColumn.TO),
                        row.whole(StackColumn.COLUMNS)))
            .toList(),
        namesTops);
  }

  private List<PastDay.Use> uses(TableSpec list, LocalDate date) {
    return rows(list, date)
        .map(row -> new PastDay.Use(DayMapping.line(row), place(row, StackColumn.STACK)))
        .toList();
  }

  private Stream<Row> rows(TableSpec table, LocalDate date) {
    String spelt = date.toString();
    return data.rows(table).stream().filter(row -> row.text(StackColumn.DATE).equals(spelt));
  }

  private String place(Row row, StackColumn column) {
    return Location.of(row.text(column))
        .renamed(
            name -> spellings.getOrDefault(name, spellings.getOrDefault(Names.key(name), name)))
        .toString();
  }
}
