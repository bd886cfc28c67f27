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
   */
  public record Suggestion(
      String strip, String aisle, BigDecimal change, int blocks, boolean joinsOrder, int freeKg) {}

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
    return new Stocking(
        method.name().toLowerCase(Locale.ROOT),
        TermWeights.points(before),
        TermWeights.points(yard.rating()),
        (int) placements.stream().filter(placement -> placement.strip() == null).count(),
        placements);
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
    yard.put(best, roll);
    rule.stocked(roll);
    return new RollPlacement(warehouse.rollName(roll), warehouse.stripName(best));
  }

  /** The best strips for a new roll, or other strips for a front roll. Nothing is changed. */
  public List<Suggestion> suggest(int roll, int most) {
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
            .sorted(Comparator.comparingDouble(strip -> scores[strip]))
            .limit(most)
            .map(strip -> describe(strip, roll, lifting))
            .toList();
    if (from == Yard.LIFTED) {
      yard.turnAway(roll);
    } else {
      yard.put(from, roll);
    }
    return best;
  }

  private Suggestion describe(int strip, int roll, long lifting) {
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
        pile.freeKg());
  }
}
