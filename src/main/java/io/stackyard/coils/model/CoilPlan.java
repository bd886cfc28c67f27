package io.stackyard.coils.model;

import io.stackyard.solver.Status;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The relocations and dispatches of every day.
 *
 * @param mandatory the coils that must leave from another warehouse than they start in
 * @param bound a proven lower limit of the total
 */
public record CoilPlan(
    Status status,
    int total,
    int mandatory,
    @Nullable Integer bound,
    List<Relocation> relocations,
    List<Dispatch> dispatches) {

  /** One trip of the truck. */
  public record Relocation(LocalDate date, String coil, String from, String to) {}

  /** A coil leaves the works. */
  public record Dispatch(LocalDate date, String coil) {}

  /** A plan without a bound, with its steps put in the order of their days. */
  public static CoilPlan of(Works works, List<Relocation> relocations, List<Dispatch> dispatches) {
    return new CoilPlan(
        Status.FEASIBLE,
        relocations.size(),
        works.mandatory(),
        null,
        relocations.stream().sorted(Comparator.comparing(Relocation::date)).toList(),
        dispatches.stream().sorted(Comparator.comparing(Dispatch::date)).toList());
  }

  /** The steps that fall on the days of these works, which they may no longer fit. */
  public CoilPlan within(Works works) {
    return of(
        works,
        relocations.stream().filter(step -> works.covers(step.date())).toList(),
        dispatches.stream().filter(step -> works.covers(step.date())).toList());
  }

  public CoilPlan withBound(int proven) {
    Status known = proven == total ? Status.OPTIMAL : Status.FEASIBLE;
    return new CoilPlan(known, total, mandatory, proven, relocations, dispatches);
  }

  /** The part of the total that a planner can influence. */
  public int avoidable() {
    return total - mandatory;
  }
}
