package io.stackyard.lanes.search.simplex;

import io.stackyard.lanes.search.simplex.Basis.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Mixes the choices of each block, with weights that add up to 1, at the least cost. The blocks
 * share rows. A row may miss its limit, at a cost that keeps its price within a range.
 *
 * <p>A search solves thousands of these a second, most with under 20 rows. GLOP takes several times
 * as long: see the benchmark {@code simplex}. No claim rests on its accuracy: bounds are worked out
 * afresh from its prices, and hold for any prices.
 *
 * @param <T> what the choices stand for
 */
public final class BlockSimplex<T> {
  private static final int CHOICES_PER_LOOK = 120;
  private static final int PIVOTS_BEFORE_RESTART = 5000;

  /** A choice in the basis, and its weight, which may be 0. */
  public record Share<T>(Choice<T> choice, double weight) {}

  private final double[] limits;
  private final double[] leastPrice;
  private final double[] mostPrice;
  private final double[] prices;
  private final double tolerance;
  private final List<List<Choice<T>>> choices = new ArrayList<>();
  private final double[] surcharge;
  private Basis<T> basis;
  private int nextBlock;
  private int pivots;
  private double steepest;

  /**
   * Starts with one choice for each block.
   *
   * @param tolerance a saving that is too small to pivot for
   */
  public BlockSimplex(double[] limits, List<Choice<T>> first, double tolerance) {
    this.limits = limits;
    this.tolerance = tolerance;
    leastPrice = new double[limits.length];
    mostPrice = new double[limits.length];
    prices = new double[limits.length];
    surcharge = new double[first.size()];
    first.forEach(choice -> choices.add(new ArrayList<>(List.of(choice))));
    basis = new Basis<>(first, limits);
  }

  /** Each unit over the row's limit costs {@code most}, and each under it {@code -least}. */
  public void priceRange(int row, double least, double most) {
    leastPrice[row] = least;
    mostPrice[row] = most;
  }

  /** Adds a choice, unless the block has its like. Threads may add to different blocks at once. */
  public boolean add(int block, Choice<T> choice) {
    for (Choice<T> known : choices.get(block)) {
      if (known.sameAs(choice)) {
        return false;
      }
    }
    return choices.get(block).add(choice);
  }

  public List<Choice<T>> choices(int block) {
    return choices.get(block);
  }

  /** Leaves a block one choice. Its others pay a surcharge until they have left the basis. */
  public void fix(int block, Choice<T> choice, double charge) {
    choices.set(block, List.of(choice));
    surcharge[block] = charge;
  }

  /** Keeps the choices of a block that are in the basis, or among the cheapest at the prices. */
  public void trim(int block, int keep) {
    List<Choice<T>> all = choices.get(block);
    if (all.size() > keep + keep / 2) {
      all.sort(Comparator.comparingDouble(choice -> choice.costAt(prices)));
      all.subList(keep, all.size()).clear();
      mix(block).forEach(share -> add(block, share.choice()));
    }
  }

  /** Pivots to the optimum, or until told to stop. Returns the number of pivots. */
  public int solve(BooleanSupplier stop) {
    if (pivots > PIVOTS_BEFORE_RESTART + 20 * limits.length) {
      // Rounding errors gather in the inverse, and a basis of slacks has none.
      basis =
          new Basis<>(
              IntStream.range(0, choices.size()).mapToObj(b -> heaviest(b).choice()).toList(),
              limits);
      pivots = 0;
    }
    reprice();
    int most = 200 + 50 * (limits.length + choices.size());
    int made = 0;
    while (made < most && (made % 32 != 31 || !stop.getAsBoolean())) {
      Variable<T> entering = entering();
      if (entering == null || !basis.enter(entering, steepest, prices)) {
        break;
      }
      made++;
    }
    pivots += made;
    return made;
  }

  private void reprice() {
    Arrays.fill(prices, 0);
    for (int i = 0; i < limits.length; i++) {
      Basis.subtract(prices, basis.inverse[i], costOverKey(basis.basic.get(i)));
    }
  }

  private double costOverKey(Variable<T> variable) {
    int index = variable.index();
    Choice<T> choice = variable.choice();
    if (choice == null) {
      return variable.sign() < 0 ? mostPrice[index] : -leastPrice[index];
    }
    return cost(index, choice) - cost(index, basis.keys.get(index));
  }

  private double cost(int block, Choice<T> choice) {
    return choice.cost()
        + (surcharge[block] == 0 || choices.get(block).contains(choice) ? 0 : surcharge[block]);
  }

  /** The best of the slacks and of the next few blocks, looking further only if none gains. */
  private @Nullable Variable<T> entering() {
    steepest = -tolerance;
    Choice<T> best = null;
    int index = -1;
    int sign = 0;
    for (int row = 0; row < limits.length; row++) {
      double over = mostPrice[row] - prices[row];
      double under = prices[row] - leastPrice[row];
      if (over < steepest || under < steepest) {
        steepest = Math.min(over, under);
        index = row;
        sign = over < under ? -1 : 1;
      }
    }
    int seen = 0;
    for (int looked = 0;
        looked < choices.size() && (index < 0 || seen < CHOICES_PER_LOOK);
        looked++) {
      int block = nextBlock;
      nextBlock = block + 1 == choices.size() ? 0 : block + 1;
      Choice<T> key = basis.keys.get(block);
      double keyCost = cost(block, key) + key.useAt(prices);
      List<Choice<T>> offered = choices.get(block);
      for (int k = 0; k < offered.size(); k++) {
        double reduced = offered.get(k).costAt(prices) - keyCost;
        if (reduced < steepest) {
          steepest = reduced;
          best = offered.get(k);
          index = block;
        }
      }
      seen += offered.size();
    }
    return index < 0 ? null : new Variable<>(best, index, sign);
  }

  /** The price of each row, within its range. */
  public double[] prices() {
    double[] within = new double[prices.length];
    Arrays.setAll(within, row -> Math.max(leastPrice[row], Math.min(mostPrice[row], prices[row])));
    return within;
  }

  public double value() {
    double sum = 0;
    for (int block = 0; block < choices.size(); block++) {
      sum += cost(block, basis.keys.get(block));
    }
    for (int i = 0; i < limits.length; i++) {
      sum += basis.value[i] * costOverKey(basis.basic.get(i));
    }
    return sum;
  }

  /** By how much the mix exceeds each row's limit, or with a minus falls short of it. */
  public double[] excess() {
    double[] excess = new double[limits.length];
    for (int i = 0; i < limits.length; i++) {
      Variable<T> variable = basis.basic.get(i);
      if (variable.choice() == null) {
        excess[variable.index()] -= variable.sign() * basis.value[i];
      }
    }
    return excess;
  }

  /** The blocks that have more than one choice in the basis. */
  public int[] mixedBlocks() {
    return basis.basic.stream()
        .filter(variable -> variable.choice() != null)
        .mapToInt(Variable::index)
        .distinct()
        .toArray();
  }

  public List<Share<T>> mix(int block) {
    List<Share<T>> shares = new ArrayList<>(2);
    double rest = 1;
    for (int i = 0; i < limits.length; i++) {
      Variable<T> variable = basis.basic.get(i);
      if (variable.isIn(block)) {
        shares.add(new Share<>(Objects.requireNonNull(variable.choice()), basis.value[i]));
        rest -= basis.value[i];
      }
    }
    shares.add(new Share<>(basis.keys.get(block), rest));
    return shares;
  }

  /** A choice of the block that is in the basis, and so among its cheapest at the prices. */
  public Choice<T> key(int block) {
    return basis.keys.get(block);
  }

  public Share<T> heaviest(int block) {
    return Collections.max(mix(block), Comparator.comparingDouble(Share::weight));
  }
}
