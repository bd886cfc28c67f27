package io.stackyard.rolls.search;

import io.stackyard.rolls.model.Rating;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.Term;
import io.stackyard.rolls.model.TermWeights;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A stock that a search changes, with E updated incrementally: only the strips that changed, and
 * their incomplete orders, are counted again. A lifted roll still counts as produced.
 */
public final class Yard {
  /** The strip of a roll that stands in none. */
  public static final int LIFTED = -1;

  private final RollWarehouse warehouse;
  private final boolean verifying;
  private final Pile[] piles;
  private final OrderBook book;
  private final BitSet produced = new BitSet();
  private final int[] stripOf;
  private final int[] positionOf;
  private final long[] counts = new long[Term.values().length];
  private final IntList changed = new IntList();
  private final boolean[] isChanged;
  private final int[] oneRoll = new int[1];

  private Yard(RollStock stock, boolean verifying) {
    this.warehouse = stock.warehouse();
    this.verifying = verifying;
    piles = warehouse.strips().stream().map(s -> new Pile(warehouse, s)).toArray(Pile[]::new);
    book = new OrderBook(warehouse, piles);
    stripOf = new int[warehouse.rolls().size()];
    Arrays.fill(stripOf, LIFTED);
    positionOf = new int[stripOf.length];
    isChanged = new boolean[piles.length];
    for (int strip = 0; strip < piles.length; strip++) {
      for (int roll : stock.strips().get(strip)) {
        receive(roll);
        put(strip, roll);
      }
    }
    rating();
  }

  public static Yard of(RollStock stock) {
    return new Yard(stock, false);
  }

  /** The test mode: this yard and its copies check every update against a full {@link Rating}. */
  public static Yard verifying(RollStock stock) {
    return new Yard(stock, true);
  }

  public Yard copy() {
    return new Yard(stock(), verifying);
  }

  public RollStock stock() {
    return new RollStock(
        warehouse,
        Stream.of(piles)
            .map(pile -> IntStream.range(0, pile.height()).mapToObj(pile::roll).toList())
            .toList());
  }

  public RollWarehouse warehouse() {
    return warehouse;
  }

  public OrderBook book() {
    return book;
  }

  public int strips() {
    return piles.length;
  }

  public Pile pile(int strip) {
    return piles[strip];
  }

  public boolean produced(int roll) {
    return produced.get(roll);
  }

  public int stripOf(int roll) {
    return stripOf[roll];
  }

  public int positionOf(int roll) {
    return positionOf[roll];
  }

  public boolean fits(int roll, int strip) {
    return warehouse.kg(roll) <= piles[strip].freeKg();
  }

  /** Takes a new roll off the conveyor. */
  public void receive(int roll) {
    produced.set(roll);
    book.produce(roll, 1);
  }

  /** Takes back {@link #receive}. */
  public void turnAway(int roll) {
    produced.clear(roll);
    book.produce(roll, -1);
  }

  public void put(int strip, int roll) {
    oneRoll[0] = roll;
    insert(strip, piles[strip].height(), oneRoll, 0, 1);
  }

  public int lift(int strip) {
    int roll = piles[strip].front();
    remove(strip, piles[strip].height() - 1, 1);
    return roll;
  }

  public void move(int from, int to) {
    put(to, lift(from));
  }

  public void insert(int strip, int position, int[] rolls, int from, int count) {
    piles[strip].insert(position, rolls, from, count);
    changedFrom(strip, position);
  }

  public void remove(int strip, int position, int count) {
    for (int i = 0; i < count; i++) {
      stripOf[piles[strip].roll(position + i)] = LIFTED;
    }
    piles[strip].remove(position, count);
    changedFrom(strip, position);
  }

  private void changedFrom(int strip, int first) {
    Pile pile = piles[strip];
    for (int position = first; position < pile.height(); position++) {
      stripOf[pile.roll(position)] = strip;
      positionOf[pile.roll(position)] = position;
    }
    if (!isChanged[strip]) {
      isChanged[strip] = true;
      changed.add(strip);
    }
  }

  /** E in hundredths. It also brings the segments and the order book up to date. */
  public long rating() {
    while (!changed.isEmpty()) {
      int strip = changed.removeLast();
      isChanged[strip] = false;
      enter(strip, -1);
      piles[strip].recount();
      enter(strip, 1);
    }
    book.recount();
    counts[Term.CAP.ordinal()] = TermWeights.ONE * book.cap();
    counts[Term.COMPL.ordinal()] = TermWeights.ONE * book.compl();
    if (verifying) {
      verify();
    }
    return warehouse.weights().rate(counts);
  }

  /** What E would gain by a lifted roll at the front of a strip, as of the last rating. */
  public long costOfPutting(int strip, int roll) {
    Pile pile = piles[strip];
    int order = warehouse.order(roll);
    return pile.costOfStanding(warehouse.orderOf(roll), warehouse.small(roll))
        + pile.costOfEntering(order)
        + pile.costOfGap(pile.segments(), order, 1)
        + book.costOfCovering(strip, pile.segments(), order)
        + book.costOfCrowding(strip, order, warehouse.kg(roll))
        + book.costOfRoom(strip, order, warehouse.kg(roll));
  }

  private void enter(int strip, int sign) {
    long[] ofStrip = piles[strip].counts();
    for (int term = 0; term < counts.length; term++) {
      counts[term] += sign * ofStrip[term];
    }
    book.enter(strip, sign);
  }

  private void verify() {
    Rating full = new Rating(stock(), produced);
    for (Term term : Term.values()) {
      BigDecimal updated = TermWeights.points(counts[term.ordinal()]);
      if (updated.compareTo(full.count(term)) != 0) {
        throw new IllegalStateException(
            term.label() + " was updated to " + updated + ", but is " + full.count(term));
      }
    }
  }
}
