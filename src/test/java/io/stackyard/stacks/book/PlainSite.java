package io.stackyard.stacks.book;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Json;
import io.stackyard.message.Message;
import io.stackyard.stacks.catalog.BookMapping;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.check.RemainderChecker;
import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Delivery;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.TopUp;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Table;
import java.lang.annotation.Target;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A book with no store beneath it. One repair in five fails, and all events go through their JSON.
 */
final class PlainSite implements Walked, Floor.Worklists, Floor.Past {
  private static final Instant START = Instant.parse("2026-03-02T00:00:00Z");
  private static final LocalDate DATE = LocalDate.of(2026, 3, 2);

  private final List<Recorded> events = new ArrayList<>();
  private final List<Instant> bookedAt = new ArrayList<>();
  private final Map<String, List<Recorded>> mentions = new HashMap<>();
  private final List<Demand> list = new ArrayList<>();
  private Layout layout = new Layout(List.of(), List.of());
  private Handling handling = Handling.USUAL;
  private Book book = Book.EMPTY;
  private Book replayed = Book.EMPTY;
  private Tally tally = Tally.NONE;
  private Instant clock = START;
  private long entries;
  private int repairs;

  private DeliveryList deliveries = DeliveryList.NONE;

  Book book() {
    return book;
  }

  List<Recorded> events() {
    return events;
  }

  void list(List<Delivery> listed) {
    deliveries = new DeliveryList(listed);
  }

  @Override
  public DeliveryList deliveries() {
    return deliveries;
  }

  @Override
  public List<Recorded> mentioning(String mention) {
    return mentions.getOrDefault(mention, List.of());
  }

  @Override
  public List<Recorded> ofBatch(String batch) {
    return events.stream()
        .filter(
            each ->
                each.event().postings().stream()
                    .anyMatch(posting -> posting.layer().batch().code().equals(batch)))
        .toList();
  }

  Floor floor() {
    return new Floor(Warehouse.of(layout), handling, ZoneOffset.UTC, clock, this, this);
  }

  @Override
  public void open(List<Stack> stacks, boolean mixBatches, List<Demand> lines) {
    layout = Layout.byPosition(stacks);
    handling = new Handling(mixBatches, !mixBatches, List.of(), TopUp.USUAL);
    list.addAll(lines);
    release();
  }

  /** The list grows by as much as has been put away, so that there is always a plan to keep. */
  private void release() {
    List<Demand> left = List.of(new Demand("P", 22), new Demand("PLAIN", 9));
    list.clear();
    left.forEach(
        line ->
            list.add(
                line.withColumns(
                    line.columns() + tally.products().getOrDefault(line.product(), 0))));
    Day day = new Day(Warehouse.of(layout), book.stock(floor()), left, List.of());
    record(
        List.of(
            book.plans()
                .release(
                    now(),
                    DATE,
                    1,
                    DATE,
                    Allotment.of(FirstFit.plan(day), layout, day.stock()).stream()
                        .map(each -> new Reserved(each, 0))
                        .toList())));
  }

  @Override
  public Instant now() {
    clock = clock.plusMillis(1);
    return clock;
  }

  Optional<Booked> submit(Command command) {
    List<Event> decided;
    try {
      decided = book.decide(command, floor());
    } catch (RefusedException refused) {
      return Optional.empty();
    }
    long entry = record(decided);
    Upkeep upkeep = new Upkeep(book, floor(), book.plans().of(DATE).orElseThrow());
    (command instanceof Command.Booking || command instanceof Command.Undo
            ? upkeep.after(decided)
            : upkeep.afterAnything())
        .ifPresent(need -> mend(upkeep, need));
    Map<String, Integer> places =
        decided.stream()
            .flatMap(event -> event.postings().stream())
            .collect(toMap(posting -> posting.place().toString(), Posting::columns, Integer::sum));
    return Optional.of(new Booked(entry, places));
  }

  private void mend(Upkeep upkeep, Upkeep.Need need) {
    if (++repairs % 5 == 0) {
      record(List.of(new Event.PlanBroken(clock, DATE, Message.verbatim("on purpose"))));
      return;
    }
    Optional<Upkeep.Mended> mended = upkeep.repair(need);
    mended.ifPresent(each -> RemainderChecker.check(each.day(), each.plan()));
    record(
        List.of(
            book.plans()
                .repair(
                    clock,
                    DATE,
                    repairs,
                    mended.map(Upkeep.Mended::left).orElse(upkeep.plan().left()))));
  }

  private long record(List<Event> decided) {
    entries++;
    for (Event event : decided) {
      book = book.apply(event);
      tally = tally.plus(event);
      Event stored = Json.read(Json.write(event), Event.class);
      replayed = replayed.apply(stored);
      events.add(new Recorded(entries, stored));
      Mention.in(stored)
          .forEach(
              code ->
                  mentions
                      .computeIfAbsent(code, unseen -> new ArrayList<>())
                      .add(new Recorded(entries, stored)));
      bookedAt.add(clock);
    }
    return entries;
  }

  @Override
  public Optional<Booked> putAway(String product, String place, int columns, Batch batch) {
    return submit(
        new Command.PutAway(now(), product, Location.of(place), columns, batch, null, ""));
  }

  @Override
  public Optional<Booked> ship(String product, int columns, @Nullable String place) {
    return submit(
        new Command.Ship(
            now(), new Wanted(product, columns), place == null ? null : Location.of(place), ""));
  }

  @Override
  public Optional<Booked> move(String product, String from, String to, int columns) {
    return submit(
        new Command.Move(
            now(),
            product,
            List.of(new Command.Leg(Location.of(from), Location.of(to), columns)),
            false));
  }

  @Override
  public Optional<Booked> count(String product, String place, int columns) {
    return submit(new Command.Count(now(), product, Location.of(place), columns, ""));
  }

  @Override
  public Optional<Booked> undo(long entry) {
    return submit(
        new Command.Undo(
            now(),
            entry,
            (Event.Booking)
                events.stream()
                    .filter(each -> each.entry() == entry)
                    .findFirst()
                    .orElseThrow()
                    .event()));
  }

  @Override
  public Optional<Long> hold(String product, String batch, String place) {
    HoldOrder wanted =
        new HoldOrder(
            0, product, batch, place.isEmpty() ? null : Location.of(place), "made up", null);
    submit(new Command.PlaceHold(wanted));
    return book.holds().all().stream().filter(wanted::repeats).map(HoldOrder::id).findFirst();
  }

  @Override
  public void lift(long hold) {
    submit(new Command.LiftHold(hold));
  }

  @Override
  public List<Long> holds() {
    return book.holds().all().stream().map(HoldOrder::id).toList();
  }

  @Override
  public boolean rename(String from, String to) {
    layout =
        Layout.byPosition(
            layout.stacks().stream()
                .map(
                    each ->
                        each.name().equals(from)
                            ? new Stack(
                                to,
                                each.block(),
                                each.position(),
                                each.department(),
                                each.capacity(),
                                false)
                            : each)
                .toList());
    now();
    return submit(new Command.Rename(from, to)).isPresent();
  }

  @Override
  public boolean take(
      List<List<String>> rows, Set<StackColumn> lacking, @Nullable Instant takenAt) {
    List<List<String>> sent = new ArrayList<>(rows);
    lacking.forEach(column -> sent.replaceAll(row -> WalkState.with(row, column, "")));
    Instant arrived = now();
    return submit(
            new Command.Stocktake(
                requireNonNullElse(takenAt, arrived),
                takenAt == null ? Command.Basis.UNDATED : Command.Basis.DATED,
                BookMapping.sightings(DataSet.of(List.of(Table.of(StackTables.STOCK, sent)))),
                !lacking.contains(StackColumn.HELD)))
        .isPresent();
  }

  @Override
  public Target next(String product, Batch batch) {
    Advising advising = new Advising(book, floor(), product, batch, null);
    Allotment next =
        advising.withoutFreeStack().orElseGet(() -> advising.freeStack(List.of(), 1)).next();
    return new Target(next.stack(), next.columns());
  }

  @Override
  public List<List<String>> stock() {
    return BookMapping.stock(book, layout).cells();
  }

  /**
   * The events replay to the same book, and the plan can be carried out unless it says that it is
   * broken.
   */
  @Override
  public void check() {
    assertThat(replayed).isEqualTo(book);
    if (entries % 20 == 0) {
      replayed = Json.read(Json.write(Snapshot.of(book)), Snapshot.class).book();
      Stock read =
          WarehouseMapping.stock(DataSet.of(List.of(BookMapping.stock(book, layout))), layout);
      assertThat(columns(read))
          .as("the table, as a planner reads it")
          .isEqualTo(columns(book.stock(floor())));
    }
    DayPlan plan = book.plans().of(DATE).orElseThrow();
    if (plan.broken() == null) {
      Stock stock = book.stock(floor());
      assertThat(
              plan.open().stream()
                  .map(Reserved::stack)
                  .filter(stack -> !stack.equals(Place.SIDE_NAME)))
          .doesNotHaveDuplicates();
      Allotment.byGoods(plan.left())
          .values()
          .forEach(
              own ->
                  assertThat(RemainderChecker.obstacle(Warehouse.of(layout), stock, own))
                      .isEmpty());
    }
    if (!plan.isOpen()) {
      release();
    }
  }

  private static List<List<Object>> columns(Stock stock) {
    return stock.lots().stream()
        .flatMap(
            lot ->
                lot.layers().stream()
                    .flatMap(
                        layer ->
                            Collections.nCopies(
                                layer.columns(),
                                List.<Object>of(
                                    lot.place(), lot.product(), layer.batch(), layer.held()))
                                .stream()))
        .toList();
  }

  @Override
  public List<Demand> lines(LocalDate date) {
    return date.equals(DATE) ? list : List.of();
  }

  @Override
  public List<Demand> lines(LocalDate date, String product) {
    return lines(date).stream().filter(line -> line.product().equals(product)).toList();
  }

  @Override
  public List<Batch> batches(String product) {
    return List.of();
  }

  @Override
  public Tally putAway(LocalDate date) {
    return tally;
  }

  @Override
  public List<Recorded> bookedSince(Instant moment) {
    return events.subList(
        (int) bookedAt.stream().filter(at -> !at.isAfter(moment)).count(), events.size());
  }

  @Override
  public List<Recorded> touching(Set<Location> places, long entry) {
    return events.stream()
        .filter(
            each ->
                each.entry() > entry
                    && each.event().postings().stream()
                        .anyMatch(posting -> places.contains(posting.place())))
        .toList();
  }
}
