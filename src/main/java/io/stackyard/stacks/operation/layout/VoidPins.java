package io.stackyard.stacks.operation.layout;

import static java.util.stream.Collectors.toCollection;

import io.stackyard.message.Message;
import io.stackyard.operation.Merged;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Takes out the pins that a change has left without their stack or their product, since each would
 * make its day's plan fail.
 */
public final class VoidPins {
  private VoidPins() {}

  /** A pin that the change itself has written stays, and is judged when its day is planned. */
  public static Merged without(DataSet before, DataSet wanted) {
    if (wanted.rows(StackTables.PINS).isEmpty()) {
      return new Merged(wanted, List.of(), List.of());
    }
    Set<List<String>> old = Set.copyOf(before.table(StackTables.PINS).cells());
    Set<String> lost = usable(before);
    lost.removeAll(usable(wanted));
    List<Row> kept = new ArrayList<>();
    List<Message> said = new ArrayList<>();
    for (Row pin : wanted.rows(StackTables.PINS)) {
      if (old.contains(pin.cells())
          && (lost.contains(pin.text(StackColumn.STACK))
              || (isListed(pin, before) && !isListed(pin, wanted)))) {
        said.add(
            StackRefusal.PIN_REMOVED.message(
                pin.text(StackColumn.STACK), pin.text(StackColumn.PRODUCT)));
      } else {
        kept.add(pin);
      }
    }
    return new Merged(
        said.isEmpty() ? wanted : wanted.with(new Table(StackTables.PINS, kept)), said, List.of());
  }

  private static Set<String> usable(DataSet tables) {
    return tables.rows(StackTables.STACKS).stream()
        .filter(row -> !row.yes(StackColumn.BLOCKED))
        .map(row -> row.text(StackColumn.STACK))
        .collect(toCollection(HashSet::new));
  }

  private static boolean isListed(Row pin, DataSet tables) {
    String date =
        pin.isBlank(StackColumn.DATE)
            ? DayMapping.firstDay(tables).map(LocalDate::toString).orElse("")
            : pin.text(StackColumn.DATE);
    return tables.rows(StackTables.STORAGE).stream()
        .anyMatch(
            row ->
                row.text(StackColumn.DATE).equals(date)
                    && row.text(StackColumn.PRODUCT).equalsIgnoreCase(pin.text(StackColumn.PRODUCT))
                    && row.whole(StackColumn.COLUMNS) > 0);
  }
}
