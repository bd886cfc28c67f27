package io.stackyard.rolls.search.stocking;

import io.stackyard.rolls.model.RollPlacement;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.Stocking;
import io.stackyard.rolls.model.TermWeights;
import io.stackyard.rolls.search.Pile;
import io.stackyard.rolls.search.Yard;
import io.stackyard.solver.Progress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Places rolls one by one, each without knowing which comes next. */
public final class Stocker {
  private static final int REPORT_EVERY = 256;

  private final Yard yard;
  private final Method method;
  private final StockingRule rule;

  /** How the strip is chosen. */
  public enum Method {
    /** Also reads the order book. */
    BEST,
    /** Algorithm 1 of Ritzinger, Prandtstetter and Raidl: the strip that raises E least. */
    GREEDY
  }

  /**
   * A strip with room for a roll.
   *
   * @param change what E gains if the roll goes there
   * @param blocks how many rolls with an earlier date it would stand in front of
   * @param joinsOrder whether the strip already holds its order
   * @param disturbsPlan whether a plan in force would need a repair
   */
  public record Suggestion(
      String strip,
      String aisle,
      BigDecimal change,
      int blocks,
      boolean joinsOrder,
      int freeKg,
      boolean disturbsPlan) {}

  /** The stocker changes the yard. */
  public Stocker(Yard yard, Method method) {
    this.yard = yard;
    this.method = method;
    this.rule = method == Method.BEST ? new LookAheadRule(yard) : yard::costOfPutting;
  }

  /** Every arrival gets its strip, whatever the budget: a placement is too quick to cut short. */
  public Stocking placeAll(List<Integer> arrivals, Progress progress) {
    long before = yard.rating();
    List<RollPlacement> placements = new ArrayList<>();
    for (int roll : arrivals) {
      if (placements.size() % REPORT_EVERY == 0) {
        double done = (double) placements.size() / arrivals.size();
        progress.report(new Progress.Update("stocking", done, null, null));
      }
      placements.add(place(roll));
    }
    return Stocking.of(method.name().toLowerCase(Locale.ROOT), before, yard.rating(), placements);
  }

  public RollPlacement place(int roll) {
    yard.receive(roll);
    yard.rating();
    rule.prepare(roll);
    int best = Yard.LIFTED;
    double least = Double.POSITIVE_INFINITY;
    for (int strip = 0; strip < yard.strips(); strip++) {
      double score = yard.fits(roll, strip) ? rule.score(strip, roll) : least;
      if (score < least) {
        least = score;
        best = strip;
      }
    }
    RollWarehouse warehouse = yard.warehouse();
    if (best == Yard.LIFTED) {
      yard.turnAway(roll);
      return new RollPlacement(warehouse.rollName(roll), null);
    }
    return stand(roll, best);
  }

  /** Places a new roll in the strip that a plan gave it, or else as {@link #place} does. */
  public RollPlacement keep(int roll, int strip) {
    if (strip < 0 || !yard.fits(roll, strip)) {
      return place(roll);
    }
    yard.receive(roll);
    return stand(roll, strip);
  }

  private RollPlacement stand(int roll, int strip) {
    yard.put(strip, roll);
    rule.stocked(roll);
    return new RollPlacement(yard.warehouse().rollName(roll), yard.warehouse().stripName(strip));
  }

  /**
   * The best strips for a new roll, or other strips for a front roll. Nothing is changed.
   *
   * @param disturbance by strip, what the roll would do there to the plans in force. It ranks
   *     before the score.
   */
  public List<Suggestion> suggest(int roll, int most, IntUnaryOperator disturbance) {
    long before = yard.rating();
    int from = yard.stripOf(roll);
    if (from == Yard.LIFTED) {
      yard.receive(roll);
    } else if (yard.pile(from).front() == roll) {
      yard.lift(from);
    } else {
      throw new IllegalArgumentException("Only a front roll can be lifted.");
    }
    long lifting = yard.rating() - before;
    rule.prepare(roll);
    int[] roomy =
        IntStream.range(0, yard.strips())
            .filter(strip -> strip != from && yard.fits(roll, strip))
            .toArray();
    double[] scores = new double[yard.strips()];
    IntStream.of(roomy).forEach(strip -> scores[strip] = rule.score(strip, roll));
    List<Suggestion> best =
        IntStream.of(roomy)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(disturbance::applyAsInt)
                    .thenComparingDouble(strip -> scores[strip]))
            .limit(most)
            .map(strip -> describe(strip, roll, lifting, disturbance.applyAsInt(strip) > 0))
            .toList();
    if (from == Yard.LIFTED) {
      yard.turnAway(roll);
    } else {
      yard.put(from, roll);
    }
    return best;
  }

  private Suggestion describe(int strip, int roll, long lifting, boolean disturbsPlan) {
    RollWarehouse warehouse = yard.warehouse();
    Pile pile = yard.pile(strip);
    long blocks =
        IntStream.range(0, pile.height())
            .filter(position -> warehouse.day(pile.roll(position)) < warehouse.day(roll))
            .count();
    return new Suggestion(
        warehouse.stripName(strip),
        warehouse.strips().get(strip).aisle(),
        TermWeights.points(lifting + yard.costOfPutting(strip, roll)),
        (int) blocks,
        pile.holds(warehouse.order(roll)),
        pile.freeKg(),
        disturbsPlan);
  }
}
