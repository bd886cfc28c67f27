package io.stackyard.stacks.repair;

import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.check.RemainderChecker;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Pin;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.model.Scoring;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.stacks.search.Best;
import io.stackyard.stacks.search.Foresight;
import io.stackyard.stacks.search.Shortening;
import io.stackyard.stacks.search.TieBreak;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Mends the plan in force, and moves as little as it can.
 *
 * <ol>
 *   <li>A product whose sequence can still be carried out, for just the columns that are left,
 *       keeps it.
 *   <li>Any other starts at its open stack, and keeps those of its stacks that are still empty.
 *   <li>Columns that are then without a stack take the best cover among the free stacks.
 *   <li>Only if more columns are unplaced than before do other products give way.
 * </ol>
 */
public final class Repair {
  /** The method that a repaired plan names. */
  public static final String METHOD = "repair";

  /** Moves of the search for each product. Counting them makes a repair repeatable. */
  private static final int MOVES = 30;

  /** How many products are asked to give way singly, before all are asked together. */
  private static final int ASKED_SINGLY = 6;

  private final Day day;
  private final Layout layout;
  private final Filling[] fillings;

  private Repair(Day day) {
    this.day = day;
    layout = day.layout();
    fillings = new Filling[day.products()];
  }

  /**
   * @param day what is left to put away, on the present stock
   * @param pins are met where their stack is empty and its product has a column for it
   * @param inForce what was left of the plan, with its unplaced columns
   * @param disturbed products that count as affected even if their sequences still fit
   */
  public static Plan of(Day day, List<Pin> pins, List<Allotment> inForce, Set<Goods> disturbed) {
    Repair repair = new Repair(day);
    repair.keep(Allotment.byGoods(inForce), pins, disturbed);
    repair.cover();
    int unplacedBefore =
        inForce.stream().filter(Allotment::inSideArea).mapToInt(Allotment::columns).sum();
    if (unplaced(List.of(repair.fillings)) > unplacedBefore) {
      repair.giveWay(pins);
    }
    Scoring scoring = new Scoring(day);
    Stream.of(repair.fillings).forEach(each -> each.writeTo(scoring));
    return scoring.plan();
  }

  /** Whether a plan follows the rules of a day that has begun, and not those of a morning. */
  public static boolean made(Plan plan) {
    return METHOD.equals(plan.method());
  }

  /** The stack that a product would take for one more column, among those that are not blocked. */
  public static Optional<Allotment> oneMore(Warehouse warehouse, Stock stock, Goods goods) {
    Repair repair = new Repair(new Day(warehouse, stock, Demand.of(Map.of(goods, 1)), List.of()));
    repair.keep(Map.of(), List.of(), Set.of());
    repair.cover();
    return repair.fillings[0].allotments().stream().findFirst();
  }

  private void keep(Map<Goods, List<Allotment>> inForce, List<Pin> pins, Set<Goods> disturbed) {
    Map<Integer, Goods> claims = new HashMap<>();
    pins.stream()
        .filter(pin -> day.isEmpty(pin.stack()))
        .forEach(
            pin ->
                claimant(pin, inForce).ifPresent(goods -> claims.putIfAbsent(pin.stack(), goods)));
    for (int product = 0; product < fillings.length; product++) {
      Goods name = day.goods(product);
      List<Allotment> own = inForce.getOrDefault(name, List.of());
      List<Integer> stacks =
          own.stream()
              .map(each -> layout.indexOf(each.stack()))
              .filter(stack -> stack >= 0)
              .toList();
      List<Integer> newPins =
          pins.stream()
              .map(Pin::stack)
              .filter(stack -> name.equals(claims.get(stack)) && !stacks.contains(stack))
              .toList();
      List<Integer> kept =
          stacks.stream()
              .filter(stack -> claims.getOrDefault(stack, name).equals(name))
              .distinct()
              .toList();
      if (!disturbed.contains(name)
          && newPins.isEmpty()
          && kept.equals(stacks)
          && fits(product, own)) {
        fillings[product] = Filling.unchanged(day, product, own);
      } else {
        int finished = own.isEmpty() ? Day.NONE : layout.indexOf(own.get(0).beside());
        fillings[product] = Filling.started(day, product, finished);
        Stream.concat(newPins.stream(), kept.stream())
            .distinct()
            .filter(day::isEmpty)
            .forEach(fillings[product]::take);
      }
      fillings[product].stacks().forEach(stack -> claims.put(stack, name));
    }
  }

  /** Of a product's batches, the one that has the pinned stack already, or else the first. */
  private Optional<Goods> claimant(Pin pin, Map<Goods, List<Allotment>> inForce) {
    String stack = layout.stack(pin.stack()).name();
    return day.linesOf(pin.product())
        .mapToObj(day::goods)
        .min(
            Comparator.comparing(
                goods ->
                    inForce.getOrDefault(goods, List.of()).stream()
                        .noneMatch(each -> each.stack().equals(stack))));
  }

  private boolean fits(int product, List<Allotment> own) {
    boolean wasPlaced = own.stream().anyMatch(each -> !each.inSideArea());
    return wasPlaced
        && own.stream().mapToInt(Allotment::columns).sum() == day.columns(product)
        && RemainderChecker.obstacle(day.warehouse(), day.stock(), own).isEmpty();
  }

  /**
   * Lets the engine go on from the end of each sequence. It knows only open stacks as starts, so it
   * is shown the last stack with one column missing, and is asked for one column more.
   */
  private void cover() {
    List<Filling> wanting = Stream.of(fillings).filter(each -> each.rest() > 0).toList();
    if (wanting.isEmpty()) {
      return;
    }
    Set<Integer> taken = stacksOf(List.of(fillings));
    Set<Integer> ends = new HashSet<>();
    List<Lot> lots = new ArrayList<>();
    List<Demand> rests = new ArrayList<>();
    for (Filling each : wanting) {
      Demand line = day.storage().get(each.product());
      int end = each.fullEnd();
      int columns = end == Day.NONE ? 0 : day.ground(each.product(), end) - 1;
      if (columns > 0) {
        lots.add(new Lot(Place.ground(end), line.withColumns(columns), LocalDate.EPOCH, 0));
        ends.add(end);
      }
      rests.add(line.withColumns(each.rest() + (columns > 0 ? 1 : 0)));
    }
    Warehouse free =
        blocking(stack -> !ends.contains(stack) && (!day.isEmpty(stack) || taken.contains(stack)));
    int[][] choice = search(new Day(free, day.stock().with(lots), rests, List.of()), TieBreak.NONE);
    for (int i = 0; i < choice.length; i++) {
      IntStream.of(choice[i]).forEach(wanting.get(i)::take);
    }
  }

  /** Those that waste the most room are asked first. A pinned product is never asked. */
  private void giveWay(List<Pin> pins) {
    Set<String> pinned = pins.stream().map(Pin::product).collect(Collectors.toSet());
    List<Integer> others =
        Stream.of(fillings)
            .filter(each -> each.rest() == 0 && !pinned.contains(each.name()))
            .filter(each -> each.stacks().anyMatch(day::isEmpty))
            .sorted(Comparator.comparingInt(each -> -each.slack()))
            .map(Filling::product)
            .toList();
    shareOut(List.of(), pinned);
    others.stream().limit(ASKED_SINGLY).forEach(other -> shareOut(List.of(other), pinned));
    if (others.size() > 1) {
      shareOut(others, pinned);
    }
  }

  /** Plans the products with unplaced columns anew, with some others, if that places more. */
  private void shareOut(List<Integer> others, Set<String> pinned) {
    List<Filling> group =
        Stream.of(fillings)
            .filter(
                each ->
                    others.contains(each.product())
                        || (each.rest() > 0 && !pinned.contains(each.name())))
            .toList();
    if (unplaced(group) == 0) {
      return;
    }
    Set<Integer> taken = stacksOf(List.of(fillings));
    taken.removeAll(stacksOf(group));
    List<Set<Integer>> held = group.stream().map(each -> stacksOf(List.of(each))).toList();
    List<Demand> lines = group.stream().map(each -> day.storage().get(each.product())).toList();
    int[][] choice =
        search(
            new Day(blocking(taken::contains), day.stock(), lines, List.of()),
            (product, stack) -> held.get(product).contains(stack) ? 0 : 1);
    List<Filling> anew = new ArrayList<>();
    for (int i = 0; i < choice.length; i++) {
      anew.add(Filling.started(day, group.get(i).product(), Day.NONE));
      IntStream.of(choice[i]).forEach(anew.get(i)::take);
    }
    if (unplaced(anew) < unplaced(group)) {
      anew.forEach(each -> fillings[each.product()] = each);
      restore(group);
    }
  }

  /** The search also moves products for the score's sake. They go back where they can. */
  private void restore(List<Filling> before) {
    List<Filling> moved = new ArrayList<>(before);
    boolean again = true;
    while (again) {
      again = moved.removeIf(this::goesBack);
    }
  }

  private boolean goesBack(Filling old) {
    Filling now = fillings[old.product()];
    Set<Integer> others =
        stacksOf(Stream.of(fillings).filter(each -> each.product() != old.product()).toList());
    if (old.rest() > now.rest() || old.stacks().anyMatch(others::contains)) {
      return false;
    }
    fillings[old.product()] = old;
    return true;
  }

  private Warehouse blocking(IntPredicate barred) {
    return day.warehouse()
        .withBlocked(
            IntStream.range(0, layout.size())
                .filter(barred)
                .mapToObj(stack -> layout.stack(stack).name())
                .collect(Collectors.toSet()));
  }

  private static int[][] search(Day part, TieBreak ties) {
    Budget budget =
        Budget.start(Limits.ofIterations((long) MOVES * part.products(), 0), Progress.NONE);
    int[][] choice = Plans.choice(part, Best.withoutProof(part, budget, ties));
    return ties == TieBreak.NONE
        ? Shortening.of(part, choice, Foresight.NONE, 0, budget)
        : Shortening.keeping(part, choice, ties, budget);
  }

  private static Set<Integer> stacksOf(List<Filling> some) {
    return some.stream()
        .flatMap(each -> each.stacks().boxed())
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static int unplaced(List<Filling> some) {
    return some.stream().mapToInt(Filling::rest).sum();
  }
}
