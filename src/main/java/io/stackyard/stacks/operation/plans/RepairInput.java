package io.stackyard.stacks.operation.plans;

import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.DayPlan;
import io.stackyard.stacks.book.Upkeep;
import io.stackyard.stacks.catalog.BookMapping;
import io.stackyard.stacks.catalog.InForce;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.store.RunStore;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Table;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The tables that a repair is checked against. Only its list is stored with it. All others are the
 * site's own as they were then, which the journal has sealed already.
 */
@ApplicationScoped
public class RepairInput {
  @Inject Books books;
  @Inject SiteViews views;
  @Inject TableHistory history;
  @Inject Journal journal;

  /** A list with nothing left keeps one line, for its date. */
  static DataSet stored(DayPlan plan, List<Demand> lines) {
    List<Demand> some =
        lines.isEmpty() ? List.of(new Demand(plan.left().get(0).product(), 0)) : lines;
    return DataSet.of(
        List.of(
            Table.of(
                StackTables.STORAGE,
                some.stream().map(line -> cells(plan.date(), line)).toList())));
  }

  /** For a repair that was made earlier. */
  public DataSet of(Site site, Run repair, DataSet stored) {
    long sealed = journal.ofRuns(List.of(repair.id()), List.of(RunStore.ENDED)).get(0).id();
    return of(history.siteAfter(site, sealed), repair.order().date(), stored);
  }

  DataSet of(Site site, LocalDate date, DataSet stored) {
    Book book = books.of(site);
    DayPlan plan = book.plans().of(date).orElseThrow();
    // The day's expiry dates tell which stacks may be topped up.
    Stream<List<String>> dated =
        views.lines(site, date).stream()
            .filter(line -> line.batch().expires() != null)
            .map(line -> cells(date, line.withColumns(0)));
    DataSet tables =
        WarehouseMapping.withBlocked(views.masterData(site), Upkeep.heldByOthers(book, plan))
            .with(
                Table.of(
                    StackTables.STORAGE,
                    Stream.concat(stored.table(StackTables.STORAGE).cells().stream(), dated)
                        .toList()));
    return InForce.with(
        BookMapping.with(tables, book, views.warehouse(site).layout()), plan.left());
  }

  private static List<String> cells(LocalDate date, Demand line) {
    return List.of(
        date.toString(),
        line.product(),
        Integer.toString(line.columns()),
        line.batch().code(),
        Objects.toString(line.batch().expires(), ""));
  }
}
