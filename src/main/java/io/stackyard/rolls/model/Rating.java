package io.stackyard.rolls.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rating E of Ritzinger, Prandtstetter and Raidl, counted from nothing. It is the plain
 * statement of the eight terms, against which results and the search's updates are checked.
 */
public final class Rating {
  private final RollStock stock;
  private final RollWarehouse warehouse;
  private final Map<Integer, List<Roll>> missingByOrder = new HashMap<>();
  private final long[] counts;

  /** Counts the given rolls as produced, even those that are on a forklift and in no strip. */
  public Rating(RollStock stock, BitSet produced) {
    this.stock = stock;
    this.warehouse = stock.warehouse();
    for (int roll = 0; roll < warehouse.rolls().size(); roll++) {
      if (!produced.get(roll)) {
        missingByOrder
            .computeIfAbsent(warehouse.order(roll), order -> new ArrayList<>())
            .add(warehouse.rolls().get(roll));
      }
    }
    counts = Stream.of(Term.values()).mapToLong(this::countAnew).toArray();
  }

  public static Rating of(RollStock stock) {
    BitSet stocked = new BitSet();
    stock.strips().forEach(strip -> strip.forEach(stocked::set));
    return new Rating(stock, stocked);
  }

  /** E. */
  public BigDecimal total() {
    return TermWeights.points(warehouse.weights().rate(counts));
  }

  public BigDecimal count(Term term) {
    return TermWeights.points(counts[term.ordinal()]);
  }

  /** The term's part of E. */
  public BigDecimal weighted(Term term) {
    return count(term).multiply(BigDecimal.valueOf(warehouse.weights().of(term)));
  }

  private long countAnew(Term term) {
    return switch (term) {
      case DATE -> TermWeights.ONE * overStrips(this::date);
      case ORDER -> TermWeights.ONE * overStrips(this::order);
      case SHIP -> overStrips(this::ship);
      case EMPTY -> TermWeights.ONE * overStrips(this::empty);
      case SMALL -> TermWeights.ONE * overStrips(this::small);
      case DISTR -> TermWeights.ONE * overStrips(this::distr);
      case CAP -> TermWeights.ONE * cap();
      case COMPL -> TermWeights.ONE * compl();
    };
  }

  /** Equation (1): pairs of rolls where the deeper one ships earlier. */
  private long date(int strip) {
    int[] rolls = stock.rolls(strip);
    long pairs = 0;
    for (int nearer = 0; nearer < rolls.length; nearer++) {
      for (int deeper = 0; deeper < nearer; deeper++) {
        pairs += warehouse.day(rolls[deeper]) < warehouse.day(rolls[nearer]) ? 1 : 0;
      }
    }
    return pairs;
  }

  /** Equation (2): different orders, and neighbours of different orders. */
  private long order(int strip) {
    return distr(strip) + covered(strip).count();
  }

  /** Equation (5), in hundredths: how badly the strip suits the exits of its rolls. */
  private long ship(int strip) {
    Strip place = warehouse.strips().get(strip);
    return rolls(strip).mapToLong(roll -> place.detour(warehouse.orderOf(roll))).sum();
  }

  /** Equation (7): a strip in use. */
  private long empty(int strip) {
    return stock.strips().get(strip).isEmpty() ? 0 : 1;
  }

  /** Equation (6): rolls of the wrong length for the strip. */
  private long small(int strip) {
    boolean small = warehouse.strips().get(strip).small();
    return rolls(strip).filter(roll -> warehouse.small(roll) != small).count();
  }

  /** Equation (3), summed by strip instead of by order. */
  private long distr(int strip) {
    return rolls(strip).map(warehouse::order).distinct().count();
  }

  /** The sentence above equation (4): missing rolls that fit in no strip of their order. */
  private long cap() {
    Map<Integer, Integer> mostFree = new HashMap<>();
    for (int strip = 0; strip < stock.strips().size(); strip++) {
      int free = stock.freeKg(strip);
      rolls(strip).forEach(roll -> mostFree.merge(warehouse.order(roll), free, Math::max));
    }
    return mostFree.entrySet().stream().mapToLong(e -> leftOver(e.getKey(), e.getValue())).sum();
  }

  private long leftOver(int order, long free) {
    List<Roll> missing = missingByOrder.getOrDefault(order, List.of());
    long kg = missing.stream().mapToLong(Roll::kg).sum();
    return missing.isEmpty() ? 0 : Math.max(0, missing.size() - free * missing.size() / kg);
  }

  /** Incomplete orders with another order's roll in front of one of theirs. */
  private long compl() {
    return IntStream.range(0, stock.strips().size())
        .flatMap(this::covered)
        .distinct()
        .filter(missingByOrder::containsKey)
        .count();
  }

  /** The deeper order of each pair of neighbours that differ. */
  private IntStream covered(int strip) {
    int[] orders = rolls(strip).map(warehouse::order).toArray();
    return IntStream.range(1, orders.length)
        .filter(nearer -> orders[nearer] != orders[nearer - 1])
        .map(nearer -> orders[nearer - 1]);
  }

  private IntStream rolls(int strip) {
    return IntStream.of(stock.rolls(strip));
  }

  private long overStrips(ToLongFunction<Integer> term) {
    return IntStream.range(0, stock.strips().size()).boxed().mapToLong(term).sum();
  }
}
