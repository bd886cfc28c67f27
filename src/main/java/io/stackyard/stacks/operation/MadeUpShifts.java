package io.stackyard.stacks.operation;

import static io.stackyard.stacks.catalog.StackTables.SHIPPING;
import static io.stackyard.stacks.catalog.StackTables.STOCK;
import static io.stackyard.stacks.catalog.StackTables.STORAGE;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.CommonOption;
import io.stackyard.operation.DirectRuns;
import io.stackyard.operation.Imports;
import io.stackyard.operation.MadeUpPast;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.stacks.operation.floor.Load;
import io.stackyard.stacks.operation.floor.NextStacks;
import io.stackyard.stacks.operation.floor.PaperConfirmations;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.store.BackdatingClock;
import io.stackyard.store.Run;
import io.stackyard.store.Schedule;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The demo's past at a stack site. The sample's storage lists are stored once more, and trucks take
 * the same amounts, so that today begins with about the sample's stock.
 */
@ApplicationScoped
public class MadeUpShifts implements MadeUpPast {
  private static final String MANAGER = "(made-up manager)";
  private static final String DRIVER = "(made-up driver)";
  private static final LocalTime PLANNING = LocalTime.of(5, 30);

  /** Short, since users wait for today's plan. */
  private static final Map<String, String> QUICKLY =
      Map.of(CommonOption.TIME_LIMIT.spelling(), "0.2");

  @Inject Clock clock;
  @Inject Sites sites;
  @Inject SiteStore store;
  @Inject SiteViews views;
  @Inject Imports imports;
  @Inject Runs runs;
  @Inject DirectRuns directRuns;
  @Inject Releases releases;
  @Inject Reservations reservations;
  @Inject NextStacks nextStacks;
  @Inject Books books;
  @Inject PaperConfirmations paper;
  @Inject Bookings bookings;
  @Inject Holds holds;

  @Override
  public String kind() {
    return StackSite.NAME;
  }

  @Override
  public DataSet opening(DataSet sample, LocalDate today) {
    List<LocalDate> listed = List.copyOf(DayMapping.dates(sample, STORAGE));
    List<Row> storage = new ArrayList<>();
    List<List<String>> shipping = new ArrayList<>();
    for (int ago = DAYS; ago > 0; ago--) {
      LocalDate day = today.minusDays(ago);
      LocalDate model = listed.get(Math.floorMod(-ago, listed.size()));
      LocalDate truck = day.getDayOfWeek() == DayOfWeek.SUNDAY && ago > 1 ? day.plusDays(1) : day;
      for (Row row : sample.rows(STORAGE)) {
        if (row.date(StackColumn.DATE).equals(model)) {
          storage.add(row.with(StackColumn.DATE, day.toString()));
          shipping.add(
              List.of(
                  truck.toString(), row.text(StackColumn.PRODUCT), row.text(StackColumn.COLUMNS)));
        }
      }
    }
    storage.addAll(sample.rows(STORAGE));
    shipping.addAll(sample.table(SHIPPING).cells());
    List<Row> stock =
        sample.rows(STOCK).stream()
            .map(
                row ->
                    row.with(
                        StackColumn.RECEIVED,
                        row.date(StackColumn.RECEIVED).minusDays(DAYS).toString()))
            .toList();
    return sample
        .with(new Table(STOCK, stock))
        .with(new Table(STORAGE, storage))
        .with(Table.of(SHIPPING, shipping));
  }

  @Override
  public void play(Site site, LocalDate day, LocalDate today) {
    long ago = ChronoUnit.DAYS.between(day, today);
    at(
        site,
        day,
        PLANNING,
        () -> {
          count(site);
          releases.release(
              directRuns.run(
                  site, MANAGER, Catalog.planner(site.kind(), AssignPlanner.NAME), QUICKLY, day),
              MANAGER);
        });
    if (ago % 3 == 1) {
      at(site, day, LocalTime.of(8, 40), () -> takeAnotherStack(site, day));
    }
    at(
        site,
        day,
        LocalTime.of(13, 50),
        () -> {
          Run inForce = releases.inForce(site, AssignPlanner.NAME, day).orElseThrow();
          paper.confirmAll(inForce, Sender.of(DRIVER));
        });
    if (ago % 4 == 2) {
      at(site, day, LocalTime.of(14, 20), () -> overrun(site, day));
    }
    if (ago == 2) {
      at(site, day, LocalTime.of(15, 10), () -> hold(site));
    }
    at(site, day, LocalTime.of(16, 0), () -> ship(site, day));
  }

  @Override
  public void begin(Site site, LocalDate today) {
    count(site);
    Schedule daily =
        new Schedule(
            AssignPlanner.NAME, PLANNING, List.of(DayOfWeek.values()), true, clock.instant());
    sites.configure(site, MANAGER, settings -> settings.withSchedule(daily));
    runs.requestScheduled(store.get(site.id()), AssignPlanner.NAME, today);
  }

  private static void at(Site site, LocalDate day, LocalTime time, Runnable work) {
    BackdatingClock.at(day.atTime(time).atZone(site.zone()).toInstant(), work);
  }

  /** The night's export of the stock, which finds no difference. */
  private void count(Site site) {
    imports.take(site, MANAGER, views.tables(store.get(site.id()), List.of(STOCK)));
  }

  private void takeAnotherStack(Site site, LocalDate day) {
    Site now = store.get(site.id());
    List<Allotment> planned = reservations.left(now, day);
    Set<String> reserved = planned.stream().map(Allotment::stack).collect(Collectors.toSet());
    Layout layout = views.warehouse(now).layout();
    Stock stock = books.stock(now);
    IntStream.range(0, layout.size())
        .filter(stack -> stock.isEmpty(layout, stack))
        .mapToObj(layout::stack)
        .filter(stack -> !reserved.contains(stack.name()))
        .findFirst()
        .ifPresent(
            stack -> setDown(site, day, planned.get(0).product(), stack.name(), stack.capacity()));
  }

  private void overrun(Site site, LocalDate day) {
    Site now = store.get(site.id());
    String product = views.listed(now, day).keySet().iterator().next();
    setDown(site, day, product, nextStacks.of(now, product, day, Batch.NONE).next().stack(), 1);
  }

  /** Of a product that no truck asks for, so that every shipment can still be filled. */
  private void hold(Site site) {
    Site now = store.get(site.id());
    Set<String> ordered =
        views.tables(now, List.of(SHIPPING)).rows(SHIPPING).stream()
            .map(row -> row.text(StackColumn.PRODUCT))
            .collect(Collectors.toSet());
    books.stock(now).lots().stream()
        .filter(lot -> lot.place().isGround() && !ordered.contains(lot.product()))
        .findFirst()
        .map(lot -> views.warehouse(now).layout().name(lot.place()))
        .ifPresent(
            stack ->
                holds.place(
                    site,
                    MANAGER,
                    new Holds.HoldRequest(null, null, stack, "Torn wrapping (made up)")));
  }

  private void setDown(Site site, LocalDate day, String product, String stack, int columns) {
    bookings.putAway(site, Sender.of(DRIVER), new Load(product, stack, columns, day, null, null));
  }

  private void ship(Site site, LocalDate day) {
    DataSet lists = views.tables(store.get(site.id()), List.of(SHIPPING));
    for (Demand line : DayMapping.list(lists, SHIPPING, day)) {
      bookings.ship(
          site,
          Sender.of(DRIVER).under("made-up note " + day),
          line.product(),
          line.columns(),
          null);
    }
  }
}
