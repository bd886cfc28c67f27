package io.stackyard.stacks.operation.reports;

import io.stackyard.operation.Outcome;
import io.stackyard.operation.Runs;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Hold;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Step;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.operation.books.Codes;
import io.stackyard.stacks.operation.books.Reservation;
import io.stackyard.stacks.operation.books.Reservations;
import io.stackyard.stacks.operation.books.StackDetail;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers "what was in this stack, and why?" for any moment. */
@ApplicationScoped
public class StackStories {
  private static final int BOOKINGS = 200;

  /**
   * A stack or a top at one moment.
   *
   * @param stack for a top, the first of the two that bear it
   * @param held on its ground and on the tops that it bears
   * @param origin the booking that last added to it, if anything stood there
   * @param reason the plan that filled or reserved it, if one did
   * @param bookings the newest first
   * @param holds the entries that placed or lifted a hold on it or on a batch that it has had
   */
  public record Story(
      String place,
      Stack stack,
      List<Held> held,
      @Nullable Reservation reservation,
      @Nullable Entry origin,
      @Nullable Reason reason,
      List<Journal.Booking> bookings,
      List<Entry> holds) {}

  /** The columns on a ground or a top. */
  public record Held(
      String place, String product, int columns, LocalDate received, String batches) {
    public static Held of(Lot lot, Layout layout) {
      return new Held(
          layout.name(lot.place()),
          lot.product(),
          lot.columns(),
          lot.received(),
          String.join(", ", lot.batches()));
    }
  }

  /** A plan's step for the stack, with what it cost. */
  public record Reason(Run run, String product, Step step, boolean pinned) {}

  @Inject TableHistory history;
  @Inject Journal journal;
  @Inject Reservations reservations;
  @Inject Runs runs;

  /** Empty if the site had no such stack or top then. */
  public Optional<Story> of(Site site, String typed, Instant moment) {
    DataSet tables = history.dataAt(site, moment);
    Layout layout = WarehouseMapping.layout(tables);
    return Codes.place(typed, layout)
        .filter(place -> !place.isSide())
        .map(place -> story(site, layout, WarehouseMapping.stock(tables, layout), place, moment));
  }

  private Story story(Site site, Layout layout, Stock stock, Place asked, Instant moment) {
    Stack stack = layout.stack(asked.first());
    String name = layout.name(asked);
    List<Place> places = new ArrayList<>(List.of(asked));
    if (!asked.isTop()) {
      places.addAll(layout.topsOn(asked.first()));
    }
    List<Held> held =
        places.stream()
            .flatMap(place -> stock.allAt(place).stream())
            .map(lot -> Held.of(lot, layout))
            .toList();
    List<Journal.Booking> bookings =
        journal.ledgerOf(
            site,
            places.stream().map(place -> layout.location(place).toString()).toList(),
            moment,
            Page.first(BOOKINGS));
    Optional<Entry> origin =
        bookings.stream()
            .filter(
                booking ->
                    !held.isEmpty()
                        && booking.movement().place().equals(layout.location(asked).toString())
                        && booking.movement().columns() > 0)
            .map(Journal.Booking::entry)
            .findFirst();
    Optional<Reservation> reserved =
        reservations.at(site, moment).stream()
            .filter(each -> each.stack().equals(name) || asked.equals(topOf(each, layout)))
            .findFirst();
    Optional<Reason> reason =
        origin
            .map(Entry::runId)
            .or(() -> reserved.map(Reservation::run))
            .flatMap(id -> reason(runs.get(id), stack.name()));
    return new Story(
        name,
        stack,
        held,
        reserved.orElse(null),
        origin.orElse(null),
        reason.orElse(null),
        bookings,
        holds(site, places.stream().map(layout::name).toList(), bookings, moment));
  }

  private List<Entry> holds(
      Site site, List<String> places, List<Journal.Booking> bookings, Instant moment) {
    Predicate<Entry> concernsIt =
        entry ->
            entry.noted(StackDetail.STACK).isEmpty()
                ? bookings.stream()
                    .map(Journal.Booking::movement)
                    .anyMatch(
                        moved ->
                            Hold.names(
                                entry.noted(StackDetail.PRODUCT),
                                entry.noted(StackDetail.BATCH),
                                moved.product(),
                                moved.batch()))
                : places.contains(entry.noted(StackDetail.STACK));
    return Stream.of(Holds.HELD, Holds.LIFTED)
        .flatMap(action -> journal.since(site, action, Instant.EPOCH).stream())
        .filter(entry -> !entry.at().isAfter(moment) && concernsIt.test(entry))
        .sorted(Comparator.comparingLong(Entry::id).reversed())
        .toList();
  }

  private static @Nullable Place topOf(Reservation reservation, Layout layout) {
    return layout.place(Location.top(reservation.stack(), reservation.beside())).orElse(null);
  }

  private Optional<Reason> reason(Run run, String stack) {
    Outcome<?> outcome = runs.outcome(run);
    if (!(outcome.result() instanceof Plan plan)) {
      return Optional.empty();
    }
    Predicate<Row> holds =
        pin ->
            pin.text(StackColumn.STACK).equals(stack)
                && (pin.isBlank(StackColumn.DATE)
                    || pin.date(StackColumn.DATE).equals(run.order().date()));
    boolean pinned = outcome.input().rows(StackTables.PINS).stream().anyMatch(holds);
    return plan.sequences().stream()
        .flatMap(
            sequence ->
                sequence.stacks().stream()
                    .filter(step -> step.stack().equals(stack))
                    .map(step -> new Reason(run, sequence.product(), step, pinned)))
        .findFirst();
  }
}
