package io.stackyard.stacks.operation;

import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Place;
import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Books the loads that drivers set down. Whatever is physically possible is accepted, planned or
 * not.
 */
@ApplicationScoped
public class LoadBookings {
  /**
   * One load.
   *
   * @param stack a stack, a top such as {@code A+B}, or {@code side}
   * @param date the day whose list it belongs to. Without one, work left from earlier days comes
   *     first.
   * @param batch without one, the load is of the batch that the list has next
   * @param reference makes a load that is sent again count once
   */
  public record Load(
      String product,
      String stack,
      int columns,
      @Nullable LocalDate date,
      @Nullable String batch,
      @Nullable String reference,
      @Nullable LocalDate expires) {
    public Load(
        String product,
        String stack,
        int columns,
        @Nullable LocalDate date,
        @Nullable String batch,
        @Nullable String reference) {
      this(product, stack, columns, date, batch, reference, null);
    }
  }

  /** The load's entry, which is an earlier one if it was {@code repeated}. */
  public record Stored(Entry entry, @Nullable Deviation deviation, boolean repeated) {}

  @Inject Bookings bookings;
  @Inject SiteViews views;
  @Inject NextStacks nextStacks;
  @Inject DayLists lists;
  @Inject PlanUpkeep upkeep;

  /**
   * @throws ConflictException if the load cannot stand there
   */
  public Stored book(Site site, String actor, Load load) {
    return book(site, actor, load, deviation -> {});
  }

  /**
   * @param onDeviation hears of a deviation before it is booked, and may throw to book nothing
   */
  public Stored book(Site site, String actor, Load load, Consumer<Deviation> onDeviation) {
    Bookings.requireColumns(load.columns(), 1);
    List<Entry> earlier = new ArrayList<>();
    Optional<Entry> booked =
        bookings.book(
            site,
            actor,
            Bookings.PUT_AWAY,
            (change, stock) -> {
              String product =
                  nextStacks.product(change.site(), stock, load.product(), load.date());
              Place place = stock.place(load.stack());
              Batch label = new Batch(Objects.toString(load.batch(), ""), load.expires());
              Demand arrival =
                  new Demand(
                      product,
                      load.columns(),
                      lists.batch(change.site(), stock.stock(), product, label));
              Bookings.Line line = Bookings.Line.at(stock.name(place), arrival);
              bookings.repeated(change, load.reference(), line).ifPresent(earlier::add);
              if (earlier.isEmpty()) {

                LocalDate date =
                    load.date() == null
                        ? nextStacks.dayOf(change.site(), product, stock.name(place))
                        : load.date();
                setDown(change, stock, date, arrival, place).ifPresent(onDeviation);
              }
            });
    Entry entry = booked.orElseGet(() -> earlier.get(0));
    return new Stored(entry, Deviation.of(entry).orElse(null), booked.isEmpty());
  }

  /** Adds the columns to the stock, and takes them off the plan. */
  Optional<Deviation> setDown(
      Change change, WorkingStock stock, LocalDate date, Demand load, Place place) {
    int columns = load.columns();
    Goods goods = goods(change, stock, date, load, stock.name(place));
    List<Reservation> own = claim(change, date, goods);
    Optional<Reservation> here =
        own.stream().filter(held -> isFor(held.rest(), stock.name(place))).findFirst();
    stock.load(
        place,
        lists.parts(change.site(), stock, date, goods, load),
        here.map(Reservation::beside).orElse(""),
        change.today());
    change.note(Detail.DATE, date);
    here.or(() -> own.stream().findFirst())
        .map(Reservation::run)
        .or(() -> upkeep.inForce(change.site(), date).map(Run::id))
        .ifPresent(change::concerns);
    int planned = Math.min(columns, here.map(Reservation::left).orElse(0));
    here.ifPresent(held -> held.advance(change, planned));
    if (planned == columns) {
      return Optional.empty();
    }
    stock.disturbances().add(new PlanUpkeep.Disturbance(date, goods, planned - columns));
    Optional<Deviation> deviation =
        deviation(change, date, goods, columns, own, here.isPresent(), stock.name(place));
    deviation.ifPresent(kind -> change.note(StackDetail.DEVIATION, kind));
    return deviation;
  }

  /** The sequence that a load belongs to. Without a batch, its stack tells. */
  private Goods goods(
      Change change, WorkingStock stock, LocalDate date, Demand load, String place) {
    if (!load.batch().code().isEmpty()) {
      return stock.stock().handling().goods(load);
    }
    return Reservation.in(change).stream()
        .filter(held -> held.date().equals(date) && held.product().equals(load.product()))
        .min(Comparator.comparing(held -> !isFor(held.rest(), place)))
        .map(Reservation::goods)
        .orElseGet(() -> lists.presumed(change.site(), date, load.product()));
  }

  /** The reservations for these goods, with any that they take over from a line without a batch. */
  private List<Reservation> claim(Change change, LocalDate date, Goods goods) {
    List<Reservation> all = Reservation.in(change);
    List<Reservation> own = lists.reservedFor(change.site(), date, goods, all);
    if (own.stream().allMatch(held -> held.goods().equals(goods))) {
      return own;
    }
    Reservation.put(
        change,
        all.stream()
            .map(held -> own.contains(held) ? held.withBatch(goods.batch()) : held)
            .toList());
    return own.stream().map(held -> held.withBatch(goods.batch())).toList();
  }

  /** A top may be named as such, once its ground is full. */
  private static boolean isFor(Allotment rest, String place) {
    return rest.stack().equals(place)
        || (rest.ground() == 0
            && Differences.spelt(rest.beside() + "+" + rest.stack()).equals(place));
  }

  /**
   * A listed load for which no plan names a stack departs from nothing, unless its stack is
   * reserved.
   */
  private Optional<Deviation> deviation(
      Change change,
      LocalDate date,
      Goods goods,
      int columns,
      List<Reservation> own,
      boolean plannedStack,
      String place) {
    Handling handling = views.handling(change.site());
    ToIntFunction<List<Demand>> served =
        lines ->
            lines.stream()
                .filter(line -> handling.serves(goods, line))
                .mapToInt(Demand::columns)
                .sum();
    if (own.isEmpty() && served.applyAsInt(views.lines(change.site(), date)) == 0) {
      return Optional.of(Deviation.UNLISTED);
    }
    int left =
        own.isEmpty()
            ? served.applyAsInt(lists.left(change.site(), date).left())
            : own.stream().mapToInt(Reservation::left).sum();
    if (plannedStack || columns > left) {
      return Optional.of(Deviation.OVERRUN);
    }
    boolean reserved =
        !place.equals(Place.SIDE_NAME)
            && Reservation.in(change).stream().anyMatch(held -> held.stack().equals(place));
    return own.isEmpty() && !reserved ? Optional.empty() : Optional.of(Deviation.OTHER_STACK);
  }
}
