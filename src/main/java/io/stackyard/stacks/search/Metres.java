package io.stackyard.stacks.search;

import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Travel;
import java.util.stream.IntStream;

/**
 * Metres as prices. Among equal metres, it keeps a product's stacks near each other.
 *
 * <p>With {@link Foresight}, later days count too. Stock in a near stack sends the loads that it
 * keeps out to an average one, so what stays long goes far away. Later tops, and the pieces that
 * break a floor up, are priced at what was found to keep a season's room.
 */
final class Metres implements TieBreak {
  /** Prices are whole centimetres. */
  static final long METRE = 100;

  private static final long FOR_A_LATER_TOP = 1000 * METRE;
  private static final long FOR_A_PIECE = 2000 * METRE;

  /** More than the metres of any one stack, and than the length of any step. */
  private static final long FOREMOST = 100_000 * METRE;

  private final Travel travel;
  private final TieBreak first;
  private final Foresight later;
  private final long[][] prices;
  private final long[] least;
  private final long perPiece;
  private final double perLaterTop;

  /** The metres for which the search would give one of score. */
  double rate = 1;

  /**
   * @param first prices that decide before the metres
   * @param keepsRoom false if room is being given up, which must buy metres and not other room
   */
  Metres(Day day, TieBreak first, Foresight later, boolean keepsRoom) {
    travel = day.warehouse().travel();
    this.first = first;
    this.later = later;
    prices = new long[day.products()][day.layout().size()];
    least = new long[prices.length];
    int[] empty = IntStream.range(0, day.layout().size()).filter(day::isEmpty).toArray();
    double average = IntStream.of(empty).mapToDouble(travel::ofAnyLine).average().orElse(0);
    for (int product = 0; product < prices.length; product++) {
      least[product] = Long.MAX_VALUE;
      for (int stack : empty) {
        double metres =
            travel.column(day.product(product), stack)
                + later.stay(product) * (average - travel.ofAnyLine(stack));
        prices[product][stack] = Math.round(METRE * metres);
        least[product] = Math.min(least[product], prices[product][stack]);
      }
    }
    boolean tops = day.layout().pairs().stream().anyMatch(pair -> pair.top() > 0);
    perPiece = keepsRoom && tops && later != Foresight.NONE ? FOR_A_PIECE : 0;
    perLaterTop = keepsRoom ? FOR_A_LATER_TOP : 0;
  }

  @Override
  public long price(int product, int stack) {
    return FOREMOST * first.price(product, stack)
        + (long) (perLaterTop * later.spoiled(product, stack));
  }

  @Override
  public long perColumn(int product, int stack) {
    return prices[product][stack];
  }

  @Override
  public long leastPerColumn(int product) {
    return least[product];
  }

  @Override
  public long perPiece() {
    return perPiece;
  }

  @Override
  public long jump(int from, int to) {
    return FOREMOST + Math.round(travel.between(from, to));
  }

  @Override
  public double weight() {
    return 1 / (rate * METRE);
  }
}
