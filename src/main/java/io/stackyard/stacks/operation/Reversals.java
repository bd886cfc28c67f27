package io.stackyard.stacks.operation;

import io.stackyard.message.Message;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Edits;
import io.stackyard.operation.Imports;
import io.stackyard.operation.MissingException;
import io.stackyard.operation.Runs;
import io.stackyard.stacks.catalog.BatchMapping;
import io.stackyard.stacks.catalog.InForce;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.BatchQueue;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.DetailName;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Movement;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Undoes a booking with a new entry. The booking itself stays in the journal. */
@ApplicationScoped
public class Reversals {
  private static final Set<String> BOOKINGS =
      Set.of(Bookings.PUT_AWAY, Bookings.SHIPMENT, Bookings.MOVE, Bookings.COUNT);
  private static final Set<String> COUNTS = Set.of(Bookings.COUNT, Imports.IMPORTED, Edits.EDITED);

  @Inject Bookings bookings;
  @Inject Journal journal;
  @Inject TableHistory history;
  @Inject SiteViews views;
  @Inject Tallies tallies;
  @Inject Runs runs;
  @Inject PlanUpkeep upkeep;

  /**
   * Undoing a booking again books nothing, and gives the same entry.
   *
   * @throws ConflictException if later bookings rest on it
   */
  public Entry reverse(Site site, String actor, long id) {
    Entry booking =
        journal
            .find(site, id)
            .orElseThrow(() -> new MissingException(StackRefusal.NO_SUCH_ENTRY.message(id)));
    List<Movement> newestFirst =
        journal.ledgerOfEntries(List.of(id)).stream().map(Journal.Booking::movement).toList();
    if (!BOOKINGS.contains(booking.action()) || newestFirst.isEmpty()) {
      throw new ConflictException(StackRefusal.NOT_REVERSIBLE.message(id));
    }
    return bookings
        .book(
            site,
            actor,
            Bookings.REVERSAL,
            (change, stock) -> {
              if (of(site, booking).isEmpty()) {
                requireNotCountedSince(site, booking, newestFirst);
                undo(change, stock, booking, newestFirst);
                describe(change, booking);
                if (booking.action().equals(Bookings.PUT_AWAY)) {
                  returnToPlan(change, stock, booking, newestFirst);
                }
              }
            })
        .or(() -> of(site, booking))
        .orElseThrow();
  }

  /** The entry that undid this one, if one did. */
  public Optional<Entry> of(Site site, Entry booking) {
    return journal.find(site, reference(booking));
  }

  /** A person's last bookings that stand, the newest first. */
  public List<Entry> lastBy(Site site, String actor, Instant since, int most) {
    return journal.by(site, actor, BOOKINGS, since, Page.first(2 * most)).stream()
        .filter(
            entry ->
                !entry.noted(Detail.TABLES).isEmpty()
                    && !entry.noted(StackDetail.PRODUCT).isEmpty())
        .filter(entry -> of(site, entry).isEmpty())
        .limit(most)
        .toList();
  }

  private static String reference(Entry booking) {
    return Bookings.REVERSAL + "/" + booking.id();
  }

  /** A count says what is there, and has corrected any slip before it. */
  private void requireNotCountedSince(Site site, Entry booking, List<Movement> movements) {
    Set<String> products = movements.stream().map(Movement::product).collect(Collectors.toSet());
    for (Journal.Booking later :
        journal.ledgerAfter(site, movements.stream().map(Movement::place).toList(), booking.id())) {
      if (COUNTS.contains(later.entry().action())
          && products.contains(later.movement().product())
          && of(site, later.entry()).isEmpty()) {
        throw restsOn(booking, StackRefusal.COUNTED_SINCE.message(later.movement().place()));
      }
    }
  }

  private void undo(Change change, WorkingStock stock, Entry booking, List<Movement> newestFirst) {
    // Whatever order they were booked in, tops must go before the stacks beneath them.
    List<Movement> arrivals =
        newestFirst.stream()
            .filter(each -> each.columns() > 0)
            .sorted(Comparator.comparing(each -> !each.place().contains("+")))
            .toList();
    List<Movement> departures = newestFirst.stream().filter(each -> each.columns() < 0).toList();
    List<Row> before =
        departures.isEmpty()
            ? List.of()
            : history
                .tableAt(change.site(), StackTables.STOCK, booking.at().minus(1, ChronoUnit.MICROS))
                .map(Table::rows)
                .orElse(List.of());
    try {
      arrivals.forEach(
          each ->
              stock.takeBack(
                  stock.place(each.place()),
                  new Goods(each.product(), each.batch()),
                  each.columns()));
      departures.forEach(each -> requireNoNewBatch(stock, each, before));
      departures.forEach(each -> stock.putBack(returned(stock, each, before, change.today())));
    } catch (ConflictException | BadInputException impossible) {
      throw restsOn(booking, impossible.why());
    }
    Optional<Message> impossible = stock.impossibility();
    if (impossible.isPresent()) {
      throw restsOn(booking, impossible.get());
    }
  }

  /** Where batches are not mixed, another one may have taken the stack since. */
  private static void requireNoNewBatch(WorkingStock stock, Movement departure, List<Row> before) {
    Place place = stock.place(departure.place());
    if (place.isSide() || stock.stock().handling().mixBatches()) {
      return;
    }
    for (int stack : new int[] {place.first(), place.second()}) {
      String name = stock.name(Place.ground(stack));
      Set<String> then =
          before.stream()
              .filter(row -> row.text(StackColumn.STACK).equals(name))
              .map(row -> row.text(StackColumn.BATCH))
              .collect(Collectors.toSet());
      if (stock.stock().allAt(Place.ground(stack)).stream()
          .flatMap(lot -> lot.layers().stream())
          .anyMatch(layer -> !then.contains(layer.batch().code()))) {
        throw new ConflictException(StackRefusal.BATCH_CHANGED.message(name));
      }
    }
  }

  /** Returned stock has the age and the expiry that it had in its place. */
  private static Lot returned(
      WorkingStock stock, Movement departure, List<Row> before, LocalDate today) {
    Place place = stock.place(departure.place());
    Demand line =
        new Demand(departure.product(), -departure.columns(), Batch.of(departure.batch()));
    for (int i = 0; i < before.size(); i++) {
      Row row = before.get(i);
      if (Differences.spelt(row.text(StackColumn.STACK)).equals(departure.place())
          && BatchMapping.goods(row).equals(line.goods())) {
        Batch batch =
            BatchMapping.batches(before).getOrDefault(line.goods(), BatchMapping.batch(row));
        return new Lot(
            place,
            line.product(),
            List.of(WarehouseMapping.layer(row, i, batch).withColumns(line.columns())));
      }
    }
    return stock.fresh(place, line, today);
  }

  private static void describe(Change change, Entry booking) {
    change.refer(reference(booking));
    change.note(StackDetail.ENTRY, booking.id());
    change.note(StackDetail.ACTION, booking.action());
    Stream.<DetailName>of(
            StackDetail.PRODUCT,
            StackDetail.STACK,
            StackDetail.COLUMNS,
            StackDetail.BATCH,
            StackDetail.DEVIATION)
        .filter(name -> !booking.noted(name).isEmpty())
        .forEach(name -> change.note(name, booking.noted(name)));
  }

  /** The columns are to be put away again, as far as the list asks for them. */
  private void returnToPlan(
      Change change, WorkingStock stock, Entry booking, List<Movement> movements) {
    Long run = booking.runId();
    LocalDate date =
        run == null ? LocalDate.parse(booking.noted(Detail.DATE)) : runs.get(run).order().date();
    change.note(Detail.DATE, date);
    if (run != null) {
      change.concerns(run);
    }
    Optional<Run> inForce = upkeep.inForce(change.site(), date);
    if (inForce.isEmpty()) {
      return;
    }
    Tallies.Tally done = tallies.of(change.site(), date);
    Handling handling = stock.stock().handling();
    ToIntFunction<Map<Goods, Integer>> left =
        arrived ->
            new BatchQueue(handling, views.lines(change.site(), date))
                .less(arrived).left().stream().mapToInt(Demand::columns).sum();
    movements.stream()
        .collect(
            Collectors.groupingBy(
                each -> handling.goods(each.product(), each.batch()),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (goods, own) -> {
              int columns = own.stream().mapToInt(Movement::columns).sum();
              int more = left.applyAsInt(done.with(own, -1)) - left.applyAsInt(done.batches());
              boolean asPlanned =
                  more == columns
                      && Deviation.of(booking).isEmpty()
                      && run != null
                      && run == inForce.get().id();
              if (!asPlanned
                  || !reopen(
                      change, inForce.get(), goods, booking.noted(StackDetail.STACK), columns)) {
                stock.disturbances().add(new PlanUpkeep.Disturbance(date, goods, more));
              }
            });
  }

  /**
   * Gives a load back to the reservation that it was booked on, so that the plan needs no repair.
   */
  private boolean reopen(Change change, Run run, Goods goods, String stack, int columns) {
    List<Reservation> all = new ArrayList<>(Reservation.in(change));
    Optional<Reservation> open =
        all.stream()
            .filter(
                held ->
                    held.run() == run.id()
                        && held.stack().equals(stack)
                        && held.goods().equals(goods))
            .findFirst();
    if (open.isPresent()) {
      boolean fits = open.get().done() >= columns;
      if (fits) {
        open.get().advance(change, -columns);
      }
      return fits;
    }
    List<Allotment> sequence =
        InForce.allotments(runs.input(run), runs.result(run, Plan.class)).stream()
            .filter(each -> each.goods().equals(goods))
            .toList();
    List<String> order = sequence.stream().map(Allotment::stack).toList();
    int step = order.indexOf(stack);
    if (step < 0 || sequence.get(step).columns() < columns) {
      return false;
    }
    Predicate<Reservation> own = held -> held.run() == run.id() && held.goods().equals(goods);
    List<Reservation> mine = new ArrayList<>(all.stream().filter(own).toList());
    mine.add(
        Reservation.of(run, change.today(), sequence.get(step))
            .withDone(sequence.get(step).columns() - columns));
    mine.sort(Comparator.comparingInt(held -> order.indexOf(held.stack())));
    all.removeIf(own);
    all.addAll(mine);
    Reservation.put(change, all);
    return true;
  }

  private static ConflictException restsOn(Entry booking, Message reason) {
    return new ConflictException(StackRefusal.LATER_BOOKINGS.message(booking.id(), reason));
  }
}
