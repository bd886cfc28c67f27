package io.stackyard.stacks.operation.plans;

import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.PlansInForce;
import io.stackyard.stacks.book.Tally;
import io.stackyard.stacks.catalog.BatchMapping;
import io.stackyard.stacks.catalog.BookMapping;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.InForce;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.BatchQueue;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.DayRecords;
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
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The tables on which one day is planned. They say all by themselves, so that {@code assign} gives
 * the same plan from them anywhere: the day is their earliest, what has been put away is off its
 * list, the stacks that other plans hold are blocked, and its own plan in force is a table.
 */
@ApplicationScoped
public class DayInput {
  @Inject TableHistory history;
  @Inject Books books;
  @Inject DayRecords days;

  /** As a run that started now would freeze them. */
  public DataSet of(Site site, LocalDate date) {
    return of(site, history.data(site), date, null);
  }

  public DataSet of(Site site, DataSet tables, LocalDate date, @Nullable Instant asOf) {
    Tally putAway = days.of(site, date, asOf).putAway();
    DataSet day =
        tables.with(
            remaining(
                from(tables.table(StackTables.STORAGE), date),
                date,
                putAway.batches(),
                BatchMapping.handling(tables, date)));
    if (tables.has(StackTables.SHIPPING)) {
      day = day.with(from(tables.table(StackTables.SHIPPING), date));
    }
    if (tables.has(StackTables.PINS)) {
      day = day.with(pins(tables, date, putAway));
    }
    Book book = books.of(site, asOf);
    PlansInForce plans = book.plans();
    if (!book.piles().byPallet().isEmpty()) {
      day = day.with(BookMapping.lots(book, WarehouseMapping.layout(tables)));
    }
    return WarehouseMapping.withBlocked(
        InForce.with(day, plans.left(date)), plans.reserved(other -> !other.equals(date)));
  }

  private static Table from(Table list, LocalDate date) {
    String first = date.toString();
    return new Table(
        list.spec(),
        list.rows().stream()
            .filter(row -> row.text(StackColumn.DATE).compareTo(first) >= 0)
            .toList());
  }

  /** A dated list, less the columns of each product and batch that are booked already. */
  static Table remaining(
      Table list, LocalDate date, Map<Goods, Integer> booked, Handling handling) {
    Predicate<Row> due = row -> row.date(StackColumn.DATE).equals(date);
    Iterator<Demand> left =
        new BatchQueue(handling, list.rows().stream().filter(due).map(DayMapping::line).toList())
            .less(booked)
            .left()
            .iterator();
    List<Row> rows = new ArrayList<>();
    for (Row row : list.rows()) {
      rows.add(
          due.test(row)
              ? row.with(StackColumn.COLUMNS, Integer.toString(left.next().columns()))
              : row);
    }
    return new Table(list.spec(), rows);
  }

  /** Every pin with its date, less those that the put-away has already met or made needless. */
  private static Table pins(DataSet tables, LocalDate date, Tally putAway) {
    Map<String, Integer> done = putAway.products();
    String earliest = DayMapping.firstDay(tables).orElse(date).toString();
    Set<String> finished =
        Handling.USUAL.merged(DayMapping.list(tables, StackTables.STORAGE, date)).stream()
            .filter(
                line ->
                    line.columns() > 0 && done.getOrDefault(line.product(), 0) >= line.columns())
            .map(Demand::product)
            .collect(Collectors.toSet());
    List<Row> open =
        tables.rows(StackTables.PINS).stream()
            .map(pin -> pin.isBlank(StackColumn.DATE) ? pin.with(StackColumn.DATE, earliest) : pin)
            .filter(
                pin ->
                    !pin.date(StackColumn.DATE).equals(date)
                        || !(putAway
                                .places()
                                .containsKey(Location.ground(pin.text(StackColumn.STACK)))
                            || finished.contains(pin.text(StackColumn.PRODUCT))))
            .toList();
    return from(new Table(StackTables.PINS, open), date);
  }
}
