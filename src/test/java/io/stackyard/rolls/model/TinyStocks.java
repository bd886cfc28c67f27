package io.stackyard.rolls.model;

import io.stackyard.rolls.search.StateHash;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.Progress;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small random warehouses, and brute force over them. */
public final class TinyStocks {
  public static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);
  static final int DAYS = 6;

  private TinyStocks() {}

  /** A few of the rolls are left out of stock. Every other seed has odd weights. */
  public static RollStock random(long seed, int stripCount, int rollCount, int mostCapacity) {
    Random random = new Random(StateHash.extend(0, seed));
    List<Strip> strips = new ArrayList<>();
    for (int i = 0; i < stripCount; i++) {
      int capacity = random.nextInt(mostCapacity / 2, mostCapacity + 1);
      strips.add(
          new Strip(
              "S" + i,
              "A",
              capacity,
              random.nextInt(4) == 0,
              random.nextInt(101),
              random.nextInt(101)));
    }
    List<Order> orders = new ArrayList<>();
    for (int i = 0; i < 1 + rollCount / 2; i++) {
      orders.add(
          new Order("O" + i, "C", MONDAY.plusDays(random.nextInt(DAYS)), random.nextBoolean()));
    }
    List<Roll> rolls = new ArrayList<>();
    List<List<Integer>> places =
        Stream.<List<Integer>>generate(ArrayList::new).limit(stripCount).toList();
    int[] free = strips.stream().mapToInt(Strip::capacityKg).toArray();
    for (int i = 0; i < rollCount; i++) {
      Roll roll =
          new Roll(
              "R" + i, random.nextInt(orders.size()), random.nextInt(1, 4), random.nextInt(4) == 0);
      rolls.add(roll);
      int strip = random.nextInt(stripCount);
      if (random.nextInt(8) > 0 && free[strip] >= roll.kg()) {
        free[strip] -= roll.kg();
        places.get(strip).add(i);
      }
    }
    TermWeights weights =
        seed % 2 == 0
            ? TermWeights.USUAL
            : new TermWeights(term -> random.nextInt(3) * random.nextInt(90));
    return new RollStock(new RollWarehouse(strips, orders, rolls, weights), places);
  }

  public static List<Integer> missing(RollStock stock) {
    Set<Integer> stocked =
        stock.strips().stream().flatMap(List::stream).collect(Collectors.toSet());
    return IntStream.range(0, stock.warehouse().rolls().size())
        .boxed()
        .filter(Predicate.not(stocked::contains))
        .toList();
  }

  public static BigDecimal leastRating(RollStock start, int moves) {
    Set<RollStock> reached = new HashSet<>(Set.of(start));
    for (int made = 0; made < moves; made++) {
      reached.addAll(reached.stream().flatMap(stock -> relocations(stock).stream()).toList());
    }
    return reached.stream()
        .map(stock -> Rating.of(stock).total())
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** Tries every order of moves and shipments. Empty if the due rolls cannot all ship. */
  public static OptionalInt fewestRelocations(RollStock start, LocalDate until) {
    Set<RollStock> seen = new HashSet<>();
    Deque<RollStock> level = new ArrayDeque<>(List.of(start));
    for (int relocations = 0; !level.isEmpty(); relocations++) {
      Deque<RollStock> next = new ArrayDeque<>();
      while (!level.isEmpty()) {
        RollStock stock = level.remove();
        if (!seen.add(stock)) {
          continue;
        }
        LocalDate earliest =
            stock.strips().stream()
                .flatMap(List::stream)
                .map(roll -> date(stock, roll))
                .min(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
        if (earliest.isAfter(until)) {
          return OptionalInt.of(relocations);
        }
        for (int from = 0; from < stock.strips().size(); from++) {
          if (front(stock, from) >= 0 && date(stock, front(stock, from)).equals(earliest)) {
            level.add(moved(stock, from, -1));
          }
        }
        next.addAll(relocations(stock));
      }
      level = next;
    }
    return OptionalInt.empty();
  }

  private static List<RollStock> relocations(RollStock stock) {
    List<RollStock> results = new ArrayList<>();
    for (int from = 0; from < stock.strips().size(); from++) {
      int roll = front(stock, from);
      for (int to = 0; roll >= 0 && to < stock.strips().size(); to++) {
        if (to != from && stock.warehouse().kg(roll) <= stock.freeKg(to)) {
          results.add(moved(stock, from, to));
        }
      }
    }
    return results;
  }

  private static RollStock moved(RollStock stock, int from, int to) {
    List<List<Integer>> strips =
        stock.strips().stream().<List<Integer>>map(ArrayList::new).toList();
    int roll = strips.get(from).remove(strips.get(from).size() - 1);
    if (to >= 0) {
      strips.get(to).add(roll);
    }
    return new RollStock(stock.warehouse(), strips);
  }

  private static int front(RollStock stock, int strip) {
    List<Integer> rolls = stock.strips().get(strip);
    return rolls.isEmpty() ? -1 : rolls.get(rolls.size() - 1);
  }

  private static LocalDate date(RollStock stock, int roll) {
    return stock.warehouse().orderOf(roll).shipDate();
  }

  public static Budget iterations(long count) {
    return Budget.start(Limits.ofIterations(count, 0), Progress.NONE);
  }
}
