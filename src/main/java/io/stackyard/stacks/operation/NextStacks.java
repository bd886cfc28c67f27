package io.stackyard.stacks.operation;

import io.stackyard.operation.Releases;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.catalog.WeekMapping;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.stacks.repair.Repair;
import io.stackyard.store.Detail;
import io.stackyard.store.Journal;
import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells a driver where the next load goes. It books nothing. */
@ApplicationScoped
public class NextStacks {
  /**
   * A stack, or the side area, and what it still takes.
   *
   * @param planned otherwise no plan has columns left for the product, and this is the best free
   *     place
   */
  public record Advice(LocalDate date, Allotment next, boolean planned) {}

  @Inject SiteViews views;
  @Inject Bookings bookings;
  @Inject Reservations reservations;
  @Inject Journal journal;
  @Inject DayLists lists;
  @Inject Sites sites;

  /** Without a date, it answers for the day that a load of the product would be booked on. */
  public Advice of(Site site, String typed, @Nullable LocalDate asked) {
    return of(site, typed, asked, "");
  }

  /** Without a batch, it answers for the next that the plan has. */
  public Advice of(Site site, String typed, @Nullable LocalDate asked, String batch) {
    WorkingStock stock = bookings.stock(site);
    List<Reservation> all = reservations.all(site, null);
    String product = product(site, stock, typed, asked);
    LocalDate date = asked == null ? dayOf(site, product, "") : asked;
    Goods goods =
        batch.isBlank()
            ? all.stream()
                .filter(held -> held.date().equals(date) && held.product().equals(product))
                .map(Reservation::goods)
                .findFirst()
                .orElseGet(() -> lists.presumed(site, date, product))
            : stock
                .stock()
                .handling()
                .goods(product, lists.batch(site, stock.stock(), product, Batch.of(batch)).code());
    return lists.reservedFor(site, date, goods, all).stream()
        .filter(held -> held.goods().equals(goods) || isFreeFor(stock, goods, held.rest()))
        .findFirst()
        .map(held -> new Advice(date, held.withBatch(goods.batch()).rest(), true))
        .orElseGet(() -> new Advice(date, unplanned(site, stock, goods, all), false));
  }

  /** Whether a new batch can take over a stack that was reserved for the one before. */
  private static boolean isFreeFor(WorkingStock stock, Goods goods, Allotment rest) {
    return rest.inSideArea() || stock.stock().takes(goods, stock.place(rest.stack()).first());
  }

  String product(Site site, WorkingStock stock, String typed, @Nullable LocalDate date) {
    Set<String> listed =
        new HashSet<>(views.listed(site, date == null ? sites.today(site) : date).keySet());
    reservations.all(site, null).forEach(held -> listed.add(held.product()));
    return stock.product(typed, listed);
  }

  private Allotment unplanned(Site site, WorkingStock stock, Goods goods, List<Reservation> all) {
    Warehouse free =
        views
            .warehouse(site)
            .withBlocked(all.stream().map(Reservation::stack).collect(Collectors.toSet()));
    return Repair.oneMore(free, stock.stock(), goods)
        .map(
            one -> {
              int stack = free.layout().indexOf(one.stack());
              int beside = stock.stock().beforeNewest(goods);
              Map<Place, Integer> room = stock.fit().room(stack, goods, one.beside());
              int top =
                  beside == Day.NONE || stock.stock().columnsAt(Place.ground(stack)) == 0
                      ? 0
                      : room.getOrDefault(Place.top(stack, beside), 0);
              return new Allotment(
                  goods,
                  one.stack(),
                  top == 0 ? "" : free.layout().stack(beside).name(),
                  room.getOrDefault(Place.ground(stack), 0),
                  top);
            })
        .orElseGet(() -> Allotment.aside(goods, sideRoom(site, stock.stock())));
  }

  /** The side area takes what has no other place, even beyond its capacity. */
  private int sideRoom(Site site, Stock stock) {
    int held =
        stock.lots().stream().filter(lot -> lot.place().isSide()).mapToInt(Lot::columns).sum();
    return Math.max(1, WeekMapping.rules(views.masterData(site)).side() - held);
  }

  /**
   * The date that a load without one is for. Work that earlier days have left comes first, then
   * today's, and only then that of a later day.
   *
   * @param stack where it was set down, or empty
   */
  LocalDate dayOf(Site site, String product, String stack) {
    LocalDate today = sites.today(site);
    boolean listed = views.listed(site, today).containsKey(product);
    return reservations.all(site, null).stream()
        .filter(held -> held.product().equals(product) && (!listed || !held.date().isAfter(today)))
        .min(
            Comparator.comparing((Reservation held) -> !held.stack().equals(stack))
                .thenComparing(Reservation::date))
        .map(Reservation::date)
        .orElseGet(() -> workingDay(site));
  }

  /** Today if it has a list. Otherwise the day whose plan the drivers are working on, if any. */
  public LocalDate workingDay(Site site) {
    LocalDate today = sites.today(site);
    if (views.dates(site).contains(today)) {
      return today;
    }
    return reservations.all(site, null).stream()
        .map(Reservation::date)
        .min(Comparator.naturalOrder())
        .or(
            () ->
                journal.since(site, Releases.RELEASED, site.startOf(today)).stream()
                    .findFirst()
                    .map(release -> LocalDate.parse(release.noted(Detail.DATE))))
        .orElse(today);
  }
}
