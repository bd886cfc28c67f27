package io.stackyard.coils.operation;

import io.stackyard.coils.catalog.CoilColumn;
import io.stackyard.coils.catalog.CoilTables;
import io.stackyard.coils.catalog.WorksWriter;
import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.SlotTaken;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.report.Handling;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables as an {@link OpenDay} leaves them. */
final class NextMorning {
  private final DataSet before;
  private final OpenDay day;
  private final Works works;
  private final Table standing;

  /** Takes the slots as the plan in force has them at the end of the day. */
  NextMorning(DataSet before, OpenDay day, List<SlotTaken> planned) {
    this.before = before;
    this.day = day;
    works = day.works();
    standing = WorksWriter.standing(taken(planned));
  }

  /** Coils that were meant to leave a slot and did not come first, so that they keep it. */
  private List<SlotTaken> taken(List<SlotTaken> planned) {
    Map<String, String> places = new HashMap<>();
    Set<String> still = new HashSet<>();
    for (Coil coil : works.coils()) {
      if (day.hasCome(coil) && !day.hasLeft(coil)) {
        places.put(coil.name(), works.nameOf(day.placeOf(coil)));
      }
      if (day.stoodStill(coil)) {
        still.add(coil.name());
      }
    }
    Predicate<SlotTaken> isThere = taken -> taken.warehouse().equals(places.get(taken.coil()));
    List<SlotTaken> asPlanned =
        planned.stream()
            .filter(isThere)
            .filter(
                taken ->
                    !still.contains(taken.coil())
                        || day.report(taken.coil(), Handling.Kind.SHIFT).isEmpty())
            .toList();
    asPlanned.forEach(taken -> still.remove(taken.coil()));
    return Stream.concat(
            works.taken().stream().filter(isThere).filter(taken -> still.contains(taken.coil())),
            asPlanned.stream())
        .toList();
  }

  /**
   * The tables from the next day on.
   *
   * @param grace the days that a coil gets to leave in, if it has missed its window and nobody
   *     named a new end
   */
  DataSet tables(int grace) {
    List<Row> rows = before.rows(CoilTables.COILS);
    List<Row> left =
        IntStream.range(0, rows.size())
            .filter(i -> !day.hasLeft(works.coils().get(i)))
            .mapToObj(i -> row(rows.get(i), works.coils().get(i), grace))
            .toList();
    return WorksWriter.withoutOldFootprints(before.with(new Table(CoilTables.COILS, left)))
        .with(WorksWriter.startingOn(before, works.date(1)))
        .with(standing);
  }

  private Row row(Row old, Coil coil, int grace) {
    if (coil.arrives() > 0 && !day.hasCome(coil)) {
      return old;
    }
    LocalDate there = until(coil, Handling.Kind.ARRIVE).orElse(works.date(1));
    LocalDate closes = until(coil, Handling.Kind.DISPATCH).orElse(works.date(coil.closes()));
    return old.with(CoilColumn.WAREHOUSE, works.nameOf(day.placeOf(coil)))
        .with(CoilColumn.ARRIVES, day.hasCome(coil) ? "" : there.toString())
        .with(
            CoilColumn.DISPATCH_UNTIL,
            (closes.isBefore(there) ? there.plusDays(grace - 1L) : closes).toString());
  }

  private Optional<LocalDate> until(Coil coil, Handling.Kind task) {
    return day.report(coil.name(), task).map(LineReport::until);
  }
}
