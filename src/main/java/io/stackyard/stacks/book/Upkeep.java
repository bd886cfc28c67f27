package io.stackyard.stacks.book;

import static java.util.stream.Collectors.toSet;

import io.stackyard.stacks.check.RemainderChecker;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.BatchQueue;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.stacks.repair.Repair;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells whether the plan in force for one date can still be carried out, and works out its repair.
 */
public record Upkeep(Book book, Floor floor, DayPlan plan) {
  /**
   * What a plan is to be repaired for.
   *
   * @param columns what is left to put away
   * @param disturbed goods that count as affected even if their sequences still fit
   */
  public record Need(Map<Goods, Integer> columns, Set<Goods> disturbed) {}

  /**
   * @param lines what is left to put away, also where that is nothing
   * @param left what the plan has to do from now on
   */
  public record Mended(Day day, List<Demand> lines, Plan plan, List<Allotment> left) {}

  /** After these bookings. It looks only at the products and the stacks that they touched. */
  public Optional<Need> after(List<Event> events) {
    List<Demand> shifts = events.stream().flatMap(this::shifts).toList();
    List<Posting> postings = events.stream().flatMap(event -> event.postings().stream()).toList();
    Set<String> products = new HashSet<>();
    for (Posting posting : postings) {
      products.add(posting.product());
      posting
          .place()
          .stacks()
          .forEach(stack -> Optional.ofNullable(plan.owners().get(stack)).ifPresent(products::add));
    }
    // Columns that leave may make room for those that have none.
    boolean hope =
        !plan.waiting().isEmpty()
            && postings.stream()
                .anyMatch(
                    posting ->
                        posting.columns() < 0
                            && (plan.waiting().contains(posting.product())
                                || (!posting.place().isTop()
                                    && book.piles().at(posting.place()).columns() == 0)));
    return hope || !shifts.isEmpty() || !holdsFor(products, floor.warehouse())
        ? Optional.of(need(shifts))
        : Optional.empty();
  }

  /** After a change that can bear on any sequence, such as a hold, an import or an edit. */
  public Optional<Need> afterAnything() {
    return plan.broken() != null
            || !plan.waiting().isEmpty()
            || !holdsFor(plan.sequences().keySet(), warehouse())
        ? Optional.of(need(List.of()))
        : Optional.empty();
  }

  /**
   * What a load or its undoing adds to the columns that the plan holds stacks for, or takes off.
   */
  private Stream<Demand> shifts(Event event) {
    Stream<Demand> all = Stream.empty();
    if (event instanceof Event.PutAway load
        && load.date().equals(plan.date())
        && load.share().columns() < load.line().columns()) {
      Goods goods = load.share().goods();
      all =
          Stream.of(
              new Demand(
                  goods.product(),
                  load.share().columns() - load.line().columns(),
                  Batch.of(goods.batch())));
    } else if (event instanceof Event.Reversal reversal
        && reversal.undone() instanceof Event.PutAway load
        && load.date().equals(plan.date())) {
      all = reversal.shifts().stream();
    }
    return all.filter(
        shift ->
            shift.columns() > 0
                || plan.open(shift.product()).stream()
                    .anyMatch(each -> each.goods().equals(shift.goods())));
  }

  private boolean holdsFor(Collection<String> products, Warehouse warehouse) {
    return products.stream()
        .filter(product -> !plan.open(product).isEmpty())
        .allMatch(
            product -> {
              Worklist list = new Worklist(book, floor, plan.date(), product);
              Stock stock =
                  book.piles()
                      .excerpt(
                          floor.layout(),
                          list.handling(),
                          product,
                          list.reserved().stream().map(Reserved::stack).toList());
              return Allotment.byGoods(list.reserved().stream().map(Reserved::rest).toList())
                  .values()
                  .stream()
                  .allMatch(own -> RemainderChecker.obstacle(warehouse, stock, own).isEmpty());
            });
  }

  /** The plan's own quantities count, since a corrected list waits for a release. */
  private Need need(List<Demand> shifts) {
    if (plan.broken() != null) {
      // It has missed what earlier loads took off.
      return ofTheList();
    }
    Map<Goods, Integer> columns = new LinkedHashMap<>();
    plan.left().forEach(each -> columns.merge(each.goods(), each.columns(), Integer::sum));
    shifts.forEach(each -> columns.merge(each.goods(), each.columns(), Integer::sum));
    return new Need(columns, shifts.stream().map(Demand::goods).collect(toSet()));
  }

  /** For just what the storage list has left. */
  public Need ofTheList() {
    List<Demand> left =
        new BatchQueue(handling(), floor.lists().lines(plan.date()))
            .less(floor.lists().putAway(plan.date()).batches())
            .left();
    Map<Goods, Integer> columns = new LinkedHashMap<>();
    handling().merged(left).forEach(line -> columns.put(line.goods(), line.columns()));
    return new Need(columns, Set.of());
  }

  /** Whether the plan is for other columns than the list has left. */
  public boolean lagsBehindList() {
    Map<Goods, Integer> unserved = new HashMap<>(ofTheList().columns());
    for (Allotment each : plan.left()) {
      // A batch that is not on the list has taken over the line without one.
      unserved.merge(
          unserved.containsKey(each.goods()) ? each.goods() : Goods.of(each.product()),
          -each.columns(),
          Integer::sum);
    }
    return unserved.values().stream().anyMatch(columns -> columns != 0);
  }

  /** The goods that each line of the list counts as. A hold or a setting may part or join them. */
  public List<Goods> grouping() {
    Handling handling = handling();
    return floor.lists().lines(plan.date()).stream().map(handling::goods).toList();
  }

  /** Empty if the repair would change nothing. */
  public Optional<Mended> repair(Need need) {
    List<Demand> lines =
        Demand.of(need.columns()).stream()
            .map(line -> line.withColumns(Math.max(0, line.columns())))
            .toList();
    Day day =
        new Day(
            warehouse(),
            new Stock(book.piles().lots(floor.layout()), handling()),
            lines,
            List.of());
    Plan repaired = Repair.of(day, List.of(), plan.left(), need.disturbed());
    List<Allotment> left = Allotment.of(repaired, day.layout(), day.stock());
    return Optional.of(new Mended(day, lines, repaired, left))
        .filter(mended -> !Allotment.changedProducts(plan.left(), left).isEmpty());
  }

  private Handling handling() {
    return book.handling(floor).on(plan.date(), floor.lists().lines(plan.date()));
  }

  private Warehouse warehouse() {
    return floor.warehouse().withBlocked(heldByOthers(book, plan));
  }

  /**
   * The stacks that other dates hold and can still use. Of two that hold one, the earlier keeps it.
   */
  public static Set<String> heldByOthers(Book book, DayPlan plan) {
    Set<String> held = new HashSet<>();
    for (DayPlan other : book.plans().all()) {
      other
          .owners()
          .forEach(
              (stack, product) -> {
                boolean theirs =
                    other.date().isBefore(plan.date())
                        || (other.date().isAfter(plan.date()) && !plan.owners().containsKey(stack));
                if (theirs
                    && book.piles().at(Location.ground(stack)).products().stream()
                        .allMatch(product::equals)) {
                  held.add(stack);
                }
              });
    }
    return held;
  }
}
