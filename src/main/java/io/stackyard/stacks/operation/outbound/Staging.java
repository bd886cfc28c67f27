package io.stackyard.stacks.operation.outbound;

import static java.util.stream.Collectors.toMap;

import io.stackyard.operation.ConflictException;
import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Floor;
import io.stackyard.stacks.book.PickLists;
import io.stackyard.stacks.book.Posting;
import io.stackyard.stacks.catalog.DeliveryMapping;
import io.stackyard.stacks.catalog.StackSetting;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WeekMapping;
import io.stackyard.stacks.model.Delivery;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.FlowRefusal;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Rules;
import io.stackyard.stacks.model.Sortation;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.DayRecords;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Cargo;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.SettingColumn;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Fills the sortation area with the columns that a day's shipping list will take first. */
@ApplicationScoped
public class Staging {
  /**
   * A move to the sortation area.
   *
   * @param batch null unless the delivery asks for this one
   */
  public record Staged(
      String product,
      String stack,
      int columns,
      @Nullable String batch,
      @Nullable String delivery) {}

  /**
   * @param staged the columns that stand there before these moves
   */
  public record StagingList(LocalDate date, int capacity, int staged, List<Staged> moves) {}

  @Inject SiteStore store;
  @Inject Books books;
  @Inject SiteViews views;
  @Inject DayRecords days;
  @Inject TableHistory history;
  @Inject Bookings bookings;

  /** The simulation assumes one, but a live site has to say so. */
  public boolean isAt(Site site) {
    return views
        .masterData(site)
        .setting(StackSetting.SORTATION_CAPACITY)
        .filter(row -> row.whole(SettingColumn.VALUE) > 0)
        .isPresent();
  }

  public StagingList of(Site site, LocalDate date) {
    if (!isAt(site)) {
      throw new ConflictException(FlowRefusal.NO_SORTATION.message());
    }
    Book book = books.of(site);
    Floor floor = books.floor(site);
    Rules rules = WeekMapping.rules(views.masterData(site));
    int staged = book.piles().at(Location.SORTATION).columns();
    Sortation area = new Sortation(floor.layout(), rules, staged);
    PickLists lists = new PickLists(book, floor);
    List<Staged> moves = new ArrayList<>();
    Set<String> passedOver = new HashSet<>();
    for (Delivery delivery : due(site, floor, date)) {
      for (PickLists.Picking line : lists.next(delivery, product -> true)) {
        for (PickLists.Fetch fetch : line.picks()) {
          Location from = fetch.place();
          if (from.equals(Location.SORTATION)) {
            continue;
          }
          // A top that is not staged stays in the way of the stacks beneath it.
          boolean reached =
              delivery.date().equals(date) && (from.isTop() || !passedOver.contains(from.stack()));
          int columns =
              reached ? area.take(floor.layout().place(from).orElseThrow(), fetch.columns()) : 0;
          if (columns > 0) {
            moves.add(
                new Staged(
                    line.line().product(),
                    from.toString(),
                    columns,
                    line.line().batch().named() ? fetch.batch() : null,
                    StringUtils.stripToNull(delivery.code())));
          }
          if (columns < fetch.columns() && from.isTop()) {
            passedOver.addAll(from.stacks());
          }
        }
      }
    }
    return new StagingList(date, rules.sortation(), staged, moves);
  }

  /**
   * The open deliveries up to the date, and then the rows that name none, less what has left
   * without one.
   */
  private List<Delivery> due(Site site, Floor floor, LocalDate date) {
    Map<String, Integer> shipped =
        days.of(site, date).standing(Event.Outbound.class).stream()
            .filter(event -> event.delivery().isEmpty())
            .flatMap(event -> event.carried().stream())
            .collect(toMap(Posting::product, each -> -each.columns(), Integer::sum));
    Optional<Delivery> unnamed =
        history
            .table(site, StackTables.SHIPPING)
            .flatMap(list -> DeliveryMapping.unnamed(list, date))
            .map(
                all ->
                    new Delivery(
                        "",
                        date,
                        "",
                        null,
                        PickLists.rest(
                            all.lines(),
                            shipped.entrySet().stream()
                                .map(each -> new Demand(each.getKey(), each.getValue()))
                                .toList())));
    return Stream.concat(
            floor.lists().deliveries().open(floor.today()).stream()
                .filter(each -> !each.date().isAfter(date)),
            unnamed.stream())
        .toList();
  }

  /**
   * Books the list as ordinary moves, all or none, and gives it.
   *
   * @param seen tells whether the list is the one that the drivers have worked from
   */
  public StagingList book(Site site, String actor, LocalDate date, Predicate<StagingList> seen) {
    return store.locked(
        site.id(),
        now -> {
          StagingList list = of(now, date);
          if (!seen.test(list)) {
            throw new ConflictException(FlowRefusal.STAGING_CHANGED.message());
          }
          list.moves()
              .forEach(
                  move ->
                      bookings.move(
                          now,
                          Sender.of(actor),
                          new Cargo(move.product(), move.columns(), move.batch(), null),
                          move.stack(),
                          Place.SORTATION_NAME));
          return list;
        });
  }
}
