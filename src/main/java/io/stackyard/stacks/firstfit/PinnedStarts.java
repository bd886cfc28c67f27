package io.stackyard.stacks.firstfit;

import io.stackyard.message.Message;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Pin;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.model.StackFault;
import io.stackyard.stacks.model.UnmetPinException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds, for each product, a start of its sequence that holds all its pinned stacks.
 *
 * <p>Order matters, since each stack must receive a column, and a top uses columns up sooner. A
 * stack that is not pinned may be needed between two that are: as a link under {@code successors},
 * or to keep a top from being built. So this backtracks, though it rarely has to.
 */
public final class PinnedStarts {
  private static final long MOST_WORK = 30_000_000;
  private static final int UNREACHABLE = Integer.MAX_VALUE;

  private final Day day;
  private final int[] products;
  private final int[][] pinned;
  private final List<List<Integer>> starts = new ArrayList<>();
  private final List<List<Integer>> predecessors = new ArrayList<>();
  private final boolean[] taken;
  private int furthest;
  private long work;

  private PinnedStarts(Day day) {
    this.day = day;
    pinned = IntStream.range(0, day.products()).mapToObj(day::pinned).toArray(int[][]::new);
    products = IntStream.range(0, day.products()).filter(p -> pinned[p].length > 0).toArray();
    taken = new boolean[day.layout().size()];
    day.storage().forEach(line -> starts.add(new ArrayList<>()));
    day.layout().stacks().forEach(stack -> predecessors.add(new ArrayList<>()));
    for (int from = 0; from < taken.length; from++) {
      for (int to : day.isEmpty(from) ? day.successors().listedAfter(from) : new int[0]) {
        if (day.isEmpty(to)) {
          predecessors.get(to).add(from);
        }
      }
    }
  }

  /**
   * A valid choice in the sense of {@link Plans}, which any further stacks may follow.
   *
   * @throws UnmetPinException if there is none
   */
  public static int[][] of(Day day) {
    if (day.pins().isEmpty()) {
      return new int[day.products()][0];
    }
    PinnedStarts search = new PinnedStarts(day);
    for (int product : search.products) {
      if (search.leastBeforeLast(product) >= day.need(product)) {
        throw search.unmet(product, StackFault.TOO_FEW_FOR_PINS.message());
      }
    }
    if (!search.startProduct(0)) {
      throw search.unmet(
          search.products[search.furthest],
          search.work > MOST_WORK
              ? StackFault.NO_ORDER_FOUND_FOR_PINS.message()
              : StackFault.NO_ORDER_FOR_PINS.message());
    }
    return search.starts.stream()
        .map(start -> start.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }

  private UnmetPinException unmet(int product, Message cause) {
    Pin last = new Pin(day.product(product), pinned[product][pinned[product].length - 1]);
    return new UnmetPinException(Map.of(last, cause.about(last.product())));
  }

  private boolean startProduct(int turn) {
    if (turn == products.length) {
      return true;
    }
    furthest = Math.max(furthest, turn);
    return extend(turn, day.start(products[turn]), day.need(products[turn]));
  }

  private boolean extend(int turn, int previous, long left) {
    int product = products[turn];
    work += pinned[product].length;
    if (missing(product).findAny().isEmpty()) {
      return startProduct(turn + 1);
    }
    if (leastBeforeLast(product) >= left || work > MOST_WORK) {
      return false;
    }
    for (int stack : missing(product).toArray()) {
      if (tryNext(turn, previous, stack, left)) {
        return true;
      }
    }
    // A link is of no use before the first stack, where nothing is restricted.
    if (previous != Day.NONE) {
      for (int stack : links(product)) {
        if (tryNext(turn, previous, stack, left)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean tryNext(int turn, int previous, int stack, long left) {
    if (!day.successors().allow(previous, stack)) {
      return false;
    }
    List<Integer> start = starts.get(products[turn]);
    taken[stack] = true;
    start.add(stack);
    if (extend(turn, stack, left - day.room(products[turn], previous, stack))) {
      return true;
    }
    start.remove(start.size() - 1);
    taken[stack] = false;
    return false;
  }

  private IntStream missing(int product) {
    return Arrays.stream(pinned[product]).filter(stack -> !taken[stack]);
  }

  /** The fewest columns that the missing pins take before the last of them gets one. */
  private long leastBeforeLast(int product) {
    IntSummaryStatistics grounds =
        missing(product).map(stack -> day.ground(product, stack)).summaryStatistics();
    return grounds.getSum() - grounds.getMax();
  }

  /** The free stacks from which a missing pin can be reached, nearest first. */
  private int[] links(int product) {
    int[] distance = new int[taken.length];
    Arrays.fill(distance, day.successors().restricted() ? UNREACHABLE : 1);
    Deque<Integer> queue = new ArrayDeque<>(missing(product).boxed().toList());
    queue.forEach(pin -> distance[pin] = 0);
    work += taken.length;
    while (!queue.isEmpty()) {
      int to = queue.remove();
      work += predecessors.get(to).size();
      for (int from : predecessors.get(to)) {
        if (distance[from] == UNREACHABLE && !taken[from] && day.mayTake(product, from)) {
          distance[from] = distance[to] + 1;
          queue.add(from);
        }
      }
    }
    return IntStream.range(0, taken.length)
        .filter(s -> distance[s] > 0 && distance[s] < UNREACHABLE)
        .filter(s -> !taken[s] && day.mayTake(product, s))
        .boxed()
        .sorted(Comparator.comparingInt(s -> distance[s]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
