package io.stackyard.coils.search.pricing;

import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.SlotGrid;
import io.stackyard.coils.model.Works;
import io.stackyard.message.Message;
import io.stackyard.message.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The coupling constraints of {@link CoilMaster}, their loads, and the prices that follow. The unit
 * that brings a constraint to the load L costs max(0, λ + ρ (L - capacity - ½)), for its multiplier
 * λ and its penalty ρ. A <i>cell</i> is a slot class of {@link SlotGrid}, and a night in it costs
 * the sum over the sets that hold it. Only sets that have been seen overfull are priced.
 */
final class AugmentedLagrangian {
  private static final int IDLE_ROUNDS_KEPT = 20;
  private static final int EXCESSES_NAMED = 3;
  private static final CouplingConstraint[] NONE = {};

  /** By entry and day: the price of one more unit, and that of a unit which a coil now holds. */
  final double[] toTake;

  final double[] toKeep;
  final int days;
  final List<CouplingConstraint> limits = new ArrayList<>();

  private final Works works;
  private final List<SlotGrid> grids;
  private final int[] firstCell;
  private final long[][][] load;
  private final CouplingConstraint[][][] sets;
  private boolean fixed;

  AugmentedLagrangian(Works works) {
    this.works = works;
    days = works.days();
    grids = SlotGrid.of(works);
    firstCell = new int[grids.size()];
    load = new long[grids.size()][][];
    sets = new CouplingConstraint[grids.size()][days][];
    int entries = 3;
    for (int w = 0; w < grids.size(); w++) {
      firstCell[w] = entries;
      entries += grids.get(w).cells();
      load[w] = new long[days][grids.get(w).cells()];
      Arrays.fill(sets[w], NONE);
    }
    toTake = new double[entries * days];
    toKeep = new double[entries * days];
    for (int day = 0; day < days; day++) {
      limits.add(
          new CouplingConstraint(
              day,
              CouplingConstraint.TRUCKS,
              new BitSet(),
              works.relocationsPerDay(),
              new int[] {truck(day)}));
    }
    for (int day = 0; day < days; day++) {
      limits.add(
          new CouplingConstraint(
              day,
              CouplingConstraint.GATES,
              new BitSet(),
              works.dispatchesPerDay(),
              new int[] {gate(day)}));
    }
    clear();
  }

  int truck(int day) {
    return day;
  }

  int gate(int day) {
    return days + day;
  }

  /**
   * The entry of a cell on day 0. The other days follow it. Without a cell, the slot price is
   * infinite.
   */
  int slotPrice(int warehouse, int cell) {
    return (cell == SlotGrid.NO_CELL ? 2 : firstCell[warehouse] + cell) * days;
  }

  /** The slot price of a coil that needs several slots, which the price list cannot give. */
  double slotPrice(int warehouse, int cell, int day, int slots, boolean held) {
    if (fixed || cell == SlotGrid.NO_CELL) {
      return slots * toTake[slotPrice(warehouse, cell) + day];
    }
    double sum = 0;
    for (CouplingConstraint set : sets[warehouse][day]) {
      if (set.cells.get(cell)) {
        sum += set.price(held ? set.load - slots : set.load, slots);
      }
    }
    return sum;
  }

  /** Adds a path to the loads, or with a sign of -1 takes it off. */
  void book(Itinerary path, int sign) {
    for (int day = path.first; day <= path.last; day++) {
      if (path.movesOn(day)) {
        change(limits.get(truck(day)), sign);
      }
      if (day == path.leaves()) {
        change(limits.get(gate(day)), sign);
        return;
      }
      store(path, path.place(day), day, sign);
    }
  }

  void reroute(Itinerary path, Itinerary other) {
    book(path, -1);
    path.follow(other);
    book(path, 1);
  }

  long relocations() {
    return limits.subList(0, days).stream().mapToLong(trucks -> trucks.load).sum();
  }

  /** The slots needed in a warehouse on a day, by cell. */
  long[] load(int warehouse, int day) {
    return load[warehouse][day].clone();
  }

  private void store(Itinerary coil, int warehouse, int day, int sign) {
    int cell = coil.cell(warehouse);
    int slots = sign * coil.coil.footprint(warehouse);
    load[warehouse][day][cell] += slots;
    for (CouplingConstraint set : sets[warehouse][day]) {
      if (set.cells.get(cell)) {
        change(set, slots);
      }
    }
  }

  private void change(CouplingConstraint limit, int units) {
    limit.load += units;
    if (!fixed) {
      list(limit, limit.price(limit.load + 1), limit.price(limit.load));
    }
  }

  private void list(CouplingConstraint limit, double take, double keep) {
    double moreToTake = take - limit.toTake;
    double moreToKeep = keep - limit.toKeep;
    if (moreToTake != 0 || moreToKeep != 0) {
      for (int entry : limit.entries) {
        toTake[entry] += moreToTake;
        toKeep[entry] += moreToKeep;
      }
      limit.toTake = take;
      limit.toKeep = keep;
    }
  }

  /** Lists prices that answer to every change of load. */
  void priceByLoad() {
    clear();
    fixed = false;
    limits.forEach(limit -> change(limit, 0));
  }

  /** Lists fixed prices, and returns what all capacity is worth at them. */
  double fixPrices(ToDoubleFunction<CouplingConstraint> prices) {
    clear();
    double worth = 0;
    for (CouplingConstraint limit : limits) {
      double price = prices.applyAsDouble(limit);
      list(limit, price, price);
      worth += price * limit.capacity;
    }
    return worth;
  }

  private void clear() {
    fixed = true;
    Arrays.fill(toTake, 0);
    Arrays.fill(toTake, 2 * days, 3 * days, Double.POSITIVE_INFINITY);
    System.arraycopy(toTake, 0, toKeep, 0, toTake.length);
    for (CouplingConstraint limit : limits) {
      limit.toTake = 0;
      limit.toKeep = 0;
    }
  }

  /**
   * Prices each warehouse's most overfull set of each day, and says whether all limits are kept.
   */
  boolean separate(double penalty) {
    for (int w = 0; w < grids.size(); w++) {
      for (int day = 0; day < days; day++) {
        if (grids.get(w).shortage(load[w][day]) > 0) {
          add(w, day, grids.get(w).crowded(load[w][day]), penalty);
        }
      }
    }
    return limits.stream().allMatch(limit -> limit.excess() <= 0);
  }

  void add(int warehouse, int day, BitSet cells, double penalty) {
    CouplingConstraint[] known = sets[warehouse][day];
    for (CouplingConstraint set : known) {
      if (set.cells.equals(cells)) {
        return;
      }
    }
    long capacity = cells.stream().mapToLong(grids.get(warehouse)::slots).sum();
    int[] entries = cells.stream().map(cell -> slotPrice(warehouse, cell) + day).toArray();
    CouplingConstraint set = new CouplingConstraint(day, warehouse, cells, capacity, entries);
    set.load = cells.stream().mapToLong(cell -> load[warehouse][day][cell]).sum();
    set.penalty = penalty;
    sets[warehouse][day] = Arrays.copyOf(known, known.length + 1);
    sets[warehouse][day][known.length] = set;
    limits.add(set);
  }

  /** Drops the sets that have long had room and no price. The prices must be listed afresh. */
  void forgetIdle() {
    Predicate<CouplingConstraint> idle =
        limit -> limit.place >= 0 && limit.idleRounds > IDLE_ROUNDS_KEPT && limit.average < 1e-6;
    for (CouplingConstraint limit : limits) {
      limit.idleRounds = limit.multiplier == 0 && limit.excess() < 0 ? limit.idleRounds + 1 : 0;
      if (idle.test(limit)) {
        sets[limit.place][limit.day] =
            Stream.of(sets[limit.place][limit.day])
                .filter(idle.negate())
                .toArray(CouplingConstraint[]::new);
      }
    }
    limits.removeIf(idle);
  }

  /** Says in a sentence which limits the present paths exceed first. */
  Message firstExcesses() {
    List<Message> exceeded =
        limits.stream()
            .filter(limit -> limit.excess() > 0)
            .sorted(Comparator.comparingInt(limit -> limit.day))
            .limit(EXCESSES_NAMED)
            .map(limit -> CoilRefusal.EXCEEDED_BY.message(describe(limit), limit.excess()))
            .toList();
    return exceeded.isEmpty()
        ? CoilRefusal.STOPPED_WITHOUT_PLAN.message()
        : CoilRefusal.LAST_ATTEMPT.message(Message.join("; ", exceeded));
  }

  /** As in {@code the slots of class 7×9 and larger in mill (12) on 2026-03-02}. */
  Message describe(CouplingConstraint limit) {
    Message what =
        switch (limit.place) {
          case CouplingConstraint.TRUCKS -> Term.SETTING.of("relocations_per_day");
          case CouplingConstraint.GATES -> Term.SETTING.of("dispatches_per_day");
          default ->
              CoilRefusal.SLOTS_IN.message(
                  grids.get(limit.place).describe(limit.cells), works.nameOf(limit.place));
        };
    return CoilRefusal.LIMIT_ON_DAY.message(what, limit.capacity, works.date(limit.day));
  }
}
