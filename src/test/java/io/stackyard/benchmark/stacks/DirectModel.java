package io.stackyard.benchmark.stacks;

import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What an expert would write instead of the engine: a binary for each product and stack, and none
 * for their order, since a product that fills each of its stretches from end to end gets every top.
 * It is exact without pins and successors. Every variable is whole and starts at first fit.
 */
final class DirectModel {
  /** The sum of coefficient times variable is at least {@code least}. */
  record Inequality(Map<Integer, Long> terms, long least) {
    Inequality plus(int variable, long coefficient) {
      if (variable != Day.NONE) {
        terms.merge(variable, coefficient, Long::sum);
      }
      return this;
    }
  }

  /** From 0 to {@code most}. The sum of all costs is minimised. */
  record Variable(long most, long cost, long start) {}

  final List<Variable> variables = new ArrayList<>();
  final List<Inequality> inequalities = new ArrayList<>();

  private final Day day;
  private final int[][] takes;
  private final long unplacedPrice;

  DirectModel(Day day) {
    this.day = day;
    Layout layout = day.layout();
    long delta =
        day.storage().stream()
            .mapToLong(line -> day.warehouse().rules(line.product()).delta())
            .max()
            .orElse(0);
    unplacedPrice = 1 + day.available() + delta * layout.size();
    Plan usual = FirstFit.plan(day);
    int[][] start = Plans.choice(day, usual);
    takes = new int[day.products()][layout.size()];
    for (int product = 0; product < day.products(); product++) {
      Set<Integer> own = Arrays.stream(start[product]).boxed().collect(Collectors.toSet());
      for (int stack = 0; stack < layout.size(); stack++) {
        long cost = layout.stack(stack).capacity() + day.penalty(product, stack);
        boolean may = day.need(product) > 0 && day.mayTake(product, stack);
        takes[product][stack] = may ? binary(cost, own.contains(stack)) : Day.NONE;
      }
    }
    for (int stack = 0; stack < layout.size(); stack++) {
      if (day.isEmpty(stack)) {
        lessTaken(atLeast(-1), stack);
      }
    }
    for (Pair pair : layout.pairs()) {
      if (day.isEmpty(pair.a()) && day.isEmpty(pair.b())) {
        spoil(pair);
      }
    }
    for (int product = 0; product < day.products(); product++) {
      cover(product, usual.unplaced());
    }
  }

  /** A top is lost once either stack is taken. */
  private void spoil(Pair pair) {
    boolean lost =
        Arrays.stream(takes).anyMatch(own -> starts(own[pair.a()]) || starts(own[pair.b()]));
    int spoiled = binary(pair.top(), lost);
    lessTaken(atLeast(0).plus(spoiled, 1), pair.a());
    lessTaken(atLeast(0).plus(spoiled, 1), pair.b());
  }

  private void cover(int product, long mostUnplaced) {
    if (day.need(product) == 0) {
      return;
    }
    int[] own = takes[product];
    int open = day.start(product);
    Inequality room = atLeast(day.need(product));
    // Without this cut, a thin film of a product over a whole stretch would get a top for each
    // stack.
    Inequality pieces = atLeast(mostUnplaced == 0 ? 1 : 0);
    Inequality count = atLeast(mostUnplaced == 0 ? fewestStacks(product) : 0);
    for (int stack = 0; stack < own.length; stack++) {
      room.plus(own[stack], day.ground(product, stack));
      pieces.plus(own[stack], 1);
      count.plus(own[stack], 1);
    }
    Inequality oneOpenTop = atLeast(-1);
    boolean openTopUsed = false;
    for (Pair pair : day.layout().pairs()) {
      int top = day.top(product, pair.a(), pair.b());
      int a = own[pair.a()];
      int b = own[pair.b()];
      if (a != Day.NONE && b != Day.NONE) {
        int both = binary(0, starts(a) && starts(b));
        atLeast(0).plus(a, 1).plus(both, -1);
        atLeast(0).plus(b, 1).plus(both, -1);
        room.plus(both, top);
        pieces.plus(both, -1);
      } else if ((pair.a() == open || pair.b() == open) && own[pair.other(open)] != Day.NONE) {
        int beside = binary(0, !openTopUsed && starts(own[pair.other(open)]));
        openTopUsed |= starts(beside);
        atLeast(0).plus(own[pair.other(open)], 1).plus(beside, -1);
        oneOpenTop.plus(beside, -1);
        room.plus(beside, top);
      }
    }
    long covered =
        room.terms().entrySet().stream()
            .filter(t -> starts(t.getKey()))
            .mapToLong(Map.Entry::getValue)
            .sum();
    variables.add(
        new Variable(
            Math.min(mostUnplaced, day.need(product)),
            unplacedPrice,
            Math.max(0, day.need(product) - covered)));
    room.plus(variables.size() - 1, 1);
  }

  /** Even if every stack came with its larger top. */
  private long fewestStacks(int product) {
    int[] rooms =
        IntStream.range(0, day.layout().size())
            .filter(stack -> takes[product][stack] != Day.NONE)
            .map(
                s ->
                    day.layout().pairsAt(s).stream()
                        .mapToInt(pair -> day.room(product, pair.other(s), s))
                        .max()
                        .orElse(day.ground(product, s)))
            .sorted()
            .toArray();
    int stacks = 0;
    for (long left = day.need(product); left > 0 && stacks < rooms.length; stacks++) {
      left -= rooms[rooms.length - 1 - stacks];
    }
    return stacks;
  }

  private void lessTaken(Inequality inequality, int stack) {
    Arrays.stream(takes).forEach(own -> inequality.plus(own[stack], -1));
  }

  private Inequality atLeast(long least) {
    inequalities.add(new Inequality(new LinkedHashMap<>(), least));
    return inequalities.get(inequalities.size() - 1);
  }

  private int binary(long cost, boolean start) {
    variables.add(new Variable(1, cost, start ? 1 : 0));
    return variables.size() - 1;
  }

  private boolean starts(int variable) {
    return variable != Day.NONE && variables.get(variable).start() == 1;
  }

  /**
   * The plan of a solution: first the stretch with the best top on the open stack, then the others.
   */
  Plan plan(IntPredicate isOne) {
    int[][] choice = new int[day.products()][];
    for (int p = 0; p < choice.length; p++) {
      int product = p;
      IntUnaryOperator openTop = stack -> day.top(product, day.start(product), stack);
      choice[p] =
          day
              .layout()
              .stretches(
                  stack -> takes[product][stack] != Day.NONE && isOne.test(takes[product][stack]))
              .stream()
              .map(
                  stretch ->
                      openTop.applyAsInt(stretch[0])
                              >= openTop.applyAsInt(stretch[stretch.length - 1])
                          ? stretch
                          : reversed(stretch))
              .sorted(Comparator.comparingInt(stretch -> -openTop.applyAsInt(stretch[0])))
              .flatMapToInt(Arrays::stream)
              .toArray();
    }
    return Plans.of(day, choice);
  }

  private static int[] reversed(int[] stretch) {
    return IntStream.range(0, stretch.length).map(i -> stretch[stretch.length - 1 - i]).toArray();
  }

  /** The plan with the bound that follows from a solver's bound on the cost. */
  Plan bounded(Plan plan, double leastCost) {
    double bound =
        Math.floor(day.available() - leastCost + (double) unplacedPrice * plan.unplaced() + 0.01);
    return bound > day.available() ? plan : plan.bounded((long) bound, bound == plan.score());
  }
}
