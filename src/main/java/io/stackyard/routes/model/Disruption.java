package io.stackyard.routes.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * Days on which the plants stop or slow down, as in section 6.4 of Ahmed, Beelaerts van Blokland
 * and Maknoon. What is lost is not made later.
 */
public record Disruption(List<Day> days) {
  private static final double LEAST_SLOW_OUTPUT = 0.3;
  private static final double MOST_SLOW_OUTPUT = 0.9;

  /** A disturbed day, and the share of its production that is still made. */
  public record Day(LocalDate date, double output) {}

  /** The days that a draw picks from: those with production, and if possible after the warm-up. */
  public static List<LocalDate> candidates(RouteProblem problem, int wanted) {
    List<LocalDate> all = productionDays(problem);
    LocalDate demandStarts =
        Moments.date(problem.requests().stream().mapToLong(Request::time).min().orElse(0));
    List<LocalDate> later = all.stream().filter(day -> !day.isBefore(demandStarts)).toList();
    return later.size() >= wanted ? later : all;
  }

  public static List<LocalDate> productionDays(RouteProblem problem) {
    return problem.items().stream()
        .map(item -> Moments.date(item.produced()))
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * Draws some of the days.
   *
   * @param output if empty, every other drawn day stops, and the rest slow down by chance
   */
  public static Disruption draw(
      List<LocalDate> among, int count, OptionalDouble output, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<LocalDate> left = new ArrayList<>(among);
    List<Day> days = new ArrayList<>();
    while (days.size() < count && !left.isEmpty()) {
      LocalDate date = left.remove(random.nextInt(left.size()));
      double slow = Math.rint(100 * random.nextDouble(LEAST_SLOW_OUTPUT, MOST_SLOW_OUTPUT)) / 100;
      days.add(new Day(date, output.orElse(days.size() % 2 == 0 ? 0 : slow)));
    }
    return new Disruption(days.stream().sorted(Comparator.comparing(Day::date)).toList());
  }

  /** The problem without the lost items. On a slow day, chance decides which those are. */
  public RouteProblem applyTo(RouteProblem problem, long seed) {
    Map<LocalDate, Double> output = days.stream().collect(Collectors.toMap(Day::date, Day::output));
    SplittableRandom random = new SplittableRandom(seed).split();
    List<Item> made = new ArrayList<>();
    for (Item item : problem.items()) {
      if (random.nextDouble() < output.getOrDefault(Moments.date(item.produced()), 1.0)) {
        made.add(item);
      }
    }
    return problem.withItems(List.copyOf(made));
  }
}
