package io.stackyard.stacks.operation;

import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.store.Journal;
import io.stackyard.store.Movement;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The tables on which one day is planned. They say all by themselves, so that {@code assign} gives
 * the same plan from them anywhere: the day is their earliest, what has been put away is off its
 * list, and the stacks that other plans hold are blocked.
 */
@ApplicationScoped
public class DayInput {
  @Inject TableHistory history;
  @Inject Reservations reservations;
  @Inject RunList runs;
  @Inject Journal journal;

  /** As a run that started now would freeze them. */
  public DataSet of(Site site, LocalDate date) {
    return of(site, history.data(site), date, null);
  }

  DataSet of(Site site, DataSet tables, LocalDate date, @Nullable Instant asOf) {
    List<Movement> putAway = putAway(site, date, asOf);
    DataSet day =
        tables.with(remaining(from(tables.table(StackTables.STORAGE), date), date, putAway));
    if (tables.has(StackTables.SHIPPING)) {
      day = day.with(from(tables.table(StackTables.SHIPPING), date));
    }
    if (tables.has(StackTables.PINS)) {
      day = day.with(pins(tables, date, putAway));
    }
    Predicate<Reservation> replaced = replacedBy(date, day);
    return WarehouseMapping.withBlocked(
        day,
        (asOf == null ? reservations.of(site) : reservations.at(site, asOf))
            .stream()
                .filter(replaced.negate())
                .map(Reservation::stack)
                .collect(Collectors.toSet()));
  }

  /** The reservations that the release of a plan for these tables would take the place of. */
  static Predicate<Reservation> replacedBy(LocalDate date, DataSet tables) {
    return reservation -> reservation.date().equals(date);
  }

  private List<Movement> putAway(Site site, LocalDate date, @Nullable Instant asOf) {
    List<Long> ids = runs.forDay(site, AssignPlanner.NAME, date).stream().map(Run::id).toList();
    return journal.ledgerOfRuns(ids).stream()
        .filter(booking -> asOf == null || !booking.entry().at().isAfter(asOf))
        .map(Journal.Booking::movement)
        .toList();
  }

  private static Table from(Table list, LocalDate date) {
    String first = date.toString();
    return new Table(
        list.spec(),
        list.rows().stream()
            .filter(row -> row.text(StackColumn.DATE).compareTo(first) >= 0)
            .toList());
  }

  static Table remaining(Table storage, LocalDate date, List<Movement> putAway) {
    Map<String, Integer> done = new HashMap<>();
    putAway.forEach(movement -> done.merge(movement.product(), movement.columns(), Integer::sum));
    List<Row> rows = new ArrayList<>();
    for (Row row : storage.rows()) {
      int off =
          row.date(StackColumn.DATE).equals(date)
              ? Math.min(
                  row.whole(StackColumn.COLUMNS),
                  done.getOrDefault(row.text(StackColumn.PRODUCT), 0))
              : 0;
      done.merge(row.text(StackColumn.PRODUCT), -off, Integer::sum);
      rows.add(
          row.with(StackColumn.COLUMNS, Integer.toString(row.whole(StackColumn.COLUMNS) - off)));
    }
    return new Table(storage.spec(), rows);
  }

  /** Every pin with its date, less those that the put-away has already met. */
  private static Table pins(DataSet tables, LocalDate date, List<Movement> putAway) {
    String earliest =
        DayMapping.dates(tables, StackTables.STORAGE).stream().findFirst().orElse(date).toString();
    Set<String> filled = putAway.stream().map(Movement::place).collect(Collectors.toSet());
    List<Row> open =
        tables.rows(StackTables.PINS).stream()
            .map(pin -> pin.isBlank(StackColumn.DATE) ? pin.with(StackColumn.DATE, earliest) : pin)
            .filter(
                pin ->
                    !pin.date(StackColumn.DATE).equals(date)
                        || !filled.contains(pin.text(StackColumn.STACK)))
            .toList();
    return from(new Table(StackTables.PINS, open), date);
  }
}
