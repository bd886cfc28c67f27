package io.stackyard.stacks.simulation;

import io.stackyard.solver.Budget;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Lists;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.model.Picks;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Plans;
import io.stackyard.stacks.search.Foresight;
import io.stackyard.stacks.search.TieBreak;
import io.stackyard.stacks.search.Ties;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Prices an empty stack by the tops that filling it will spoil later.
 *
 * <p>Picking is oldest first, so the shipping lists tell on which day each stack runs empty. An
 * empty stack beside it would then gain their top, unless it has been filled with stock that stays
 * longer. Low prices therefore put stock beside stock that stays, or that leaves together with it.
 */
public final class LookAhead implements TieBreak, Foresight {
  private static final int HORIZON = 14;

  /** A top is worth less for each day of waiting, since another plan may take the stack first. */
  private static final double DISCOUNT = 0.85;

  private static final int PRICE_OF_A_COLUMN = 10;

  /** What a column of later room weighs against one of today's score. */
  private static final double AMONG_EQUALS = 0.2;

  private static final double AGAINST_A_LOSS = 0.6;

  /** A list tells a stay only roughly, so none counts as more than so many average ones. */
  private static final double LONGEST_STAY = 2;

  private final double weight;
  private final double[] stays;
  private final int[][] prices;
  private boolean indifferent = true;

  private LookAhead(Day day, List<Lists> coming, double weight) {
    this.weight = weight / PRICE_OF_A_COLUMN;
    double[] stackEmpty = new double[day.layout().size()];
    double[] productGone = new double[day.products()];
    double[] days = new double[day.products()];
    Arrays.fill(days, Double.POSITIVE_INFINITY);
    Picks picks = new Picks(day.stock(), coming.isEmpty() ? LocalDate.MIN : coming.get(0).date());
    shipped(coming)
        .forEach(
            (product, upTo) -> {
              long ahead = 0;
              for (Lot lot : picks.order(product)) {
                int free = picks.free(lot);
                ahead += free;
                if (free == lot.columns()
                    && lot.place().isGround()
                    && !day.layout().stack(lot.place().first()).blocked()) {
                  stackEmpty[lot.place().first()] = soon(upTo, ahead);
                }
              }
              for (int index : day.linesOf(product).toArray()) {
                long upToTheMiddle = ahead + day.columns(index) - day.need(index) / 2;
                productGone[index] = soon(upTo, upToTheMiddle);
                days[index] = daysUntil(upTo, upToTheMiddle);
                if (day.start(index) != Day.NONE) {
                  stackEmpty[day.start(index)] =
                      soon(upTo, ahead + day.columns(index) - day.need(index));
                }
                ahead += day.columns(index);
              }
            });
    stays = stays(day, days);
    prices = new int[day.products()][stackEmpty.length];
    for (int stack : IntStream.range(0, stackEmpty.length).filter(day::isEmpty).toArray()) {
      for (int product = 0; product < prices.length; product++) {
        double spoiled = 0;
        for (Pair pair : day.layout().pairsAt(stack)) {
          spoiled += pair.top() * Math.max(0, stackEmpty[pair.other(stack)] - productGone[product]);
        }
        prices[product][stack] = (int) Math.round(PRICE_OF_A_COLUMN * spoiled);
        indifferent &= prices[product][stack] == 0;
      }
    }
  }

  /**
   * A plan that suits the coming lists, places as many columns as this one, and keeps its bound.
   *
   * @param coming what is left to ship today, and then the lists of the later days
   * @param loss the most score that it may give up
   * @param budget with a limit of iterations
   */
  public static Plan improve(Day day, Plan plan, List<Lists> coming, int loss, Budget budget) {
    LookAhead prices = new LookAhead(day, coming, loss == 0 ? AMONG_EQUALS : AGAINST_A_LOSS);
    if (prices.indifferent) {
      return plan;
    }
    return Plans.of(day, Ties.cheapest(day, Plans.choice(day, plan), prices, loss, budget))
        .boundedAs(plan);
  }

  /** For the search of the fewest metres. Lists that ship nothing tell nothing. */
  public static Foresight foresight(Day day, List<Lists> coming) {
    return shipped(coming).isEmpty() ? Foresight.NONE : new LookAhead(day, coming, AMONG_EQUALS);
  }

  /** Beyond the lists, shipping is taken to go on at their pace. */
  private static double daysUntil(long[] shippedUpTo, long columns) {
    for (int day = 0; day < shippedUpTo.length; day++) {
      if (shippedUpTo[day] >= columns) {
        return day + 1;
      }
    }
    return (double) columns * shippedUpTo.length / (double) shippedUpTo[shippedUpTo.length - 1];
  }

  /** Against the day's median, and the more so the fewer stacks are left for later loads. */
  private static double[] stays(Day day, double[] days) {
    double[] known = DoubleStream.of(days).filter(Double::isFinite).sorted().toArray();
    double usual = known.length == 0 ? 1 : known[known.length / 2];
    double fill =
        1 - (double) day.available() / (double) Math.max(1, day.layout().available(stack -> true));
    return DoubleStream.of(days).map(own -> fill * Math.min(LONGEST_STAY, own / usual)).toArray();
  }

  @Override
  public double stay(int product) {
    return stays[product];
  }

  @Override
  public double spoiled(int product, int stack) {
    return (double) prices[product][stack] / PRICE_OF_A_COLUMN;
  }

  /** For each product, the columns shipped up to the end of each day. */
  private static Map<String, long[]> shipped(List<Lists> coming) {
    Map<String, long[]> shipped = new HashMap<>();
    int days = Math.min(HORIZON, coming.size());
    for (int day = 0; day < days; day++) {
      for (Demand line : coming.get(day).shipping()) {
        long[] upTo = shipped.computeIfAbsent(line.product(), product -> new long[days]);
        for (int later = day; later < days; later++) {
          upTo[later] += line.columns();
        }
      }
    }
    return shipped;
  }

  /** 1 if so many columns are gone today, less for each later day, and 0 if they stay. */
  private static double soon(long[] shippedUpTo, long columns) {
    for (int day = 0; day < shippedUpTo.length; day++) {
      if (shippedUpTo[day] >= columns) {
        return StrictMath.pow(DISCOUNT, day);
      }
    }
    return 0;
  }

  @Override
  public long price(int product, int stack) {
    return prices[product][stack];
  }

  @Override
  public double weight() {
    return weight;
  }
}
