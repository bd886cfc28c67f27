package io.stackyard.coils.search.pricing;

import io.stackyard.coils.model.Allowance;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.Works;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Makes a plan hold for works that have changed, with few changes of its own. A coil keeps its old
 * path if that is still allowed. The others take their cheapest paths, and the penalties of
 * exceeded limits then grow until these coils, and only after them the rest, give way.
 */
public final class CoilRepair {
  /** More than the two trips of a detour, so that a coil without a path makes one first. */
  private static final double INERTIA = 3;

  private final Works works;
  private final MultiplierMethod multipliers;
  private final Map<CoilSubproblem, Itinerary> oldPaths = new LinkedHashMap<>();

  private CoilRepair(Works works, Allowance allowance) {
    this.works = works;
    multipliers = new MultiplierMethod(works, EndCosts.none(works), allowance);
  }

  /**
   * Returns a plan for the works that is near to the old one.
   *
   * @throws NoPlanException if it finds none
   */
  public static CoilPlan of(Works works, CoilPlan old, Allowance allowance) {
    CoilRepair repair = new CoilRepair(works, allowance);
    repair.adopt(old.within(works));
    return repair.search().withBound(works.mandatory());
  }

  private void adopt(CoilPlan old) {
    Map<String, List<CoilPlan.Relocation>> relocations =
        old.relocations().stream().collect(Collectors.groupingBy(CoilPlan.Relocation::coil));
    Map<String, LocalDate> dispatches =
        old.dispatches().stream()
            .collect(Collectors.toMap(CoilPlan.Dispatch::coil, CoilPlan.Dispatch::date));
    for (CoilSubproblem coil : multipliers.coils) {
      String name = coil.path.coil.name();
      Itinerary path = coil.path.copy();
      path.leaveOn(dispatches.containsKey(name) ? dayOf(dispatches.get(name)) : Itinerary.NEVER);
      if (follows(path, relocations.getOrDefault(name, List.of())) && endsWell(path)) {
        oldPaths.put(coil, path);
        multipliers.lagrangian.reroute(coil.path, path);
        coil.inertia = INERTIA;
      }
    }
  }

  /** Sends a coil to the old targets from wherever it is, and says whether that is allowed. */
  private boolean follows(Itinerary path, List<CoilPlan.Relocation> steps) {
    int place = path.coil.warehouse();
    for (int day = path.first, next = 0; day <= path.last; day++) {
      int target = place;
      while (next < steps.size() && dayOf(steps.get(next).date()) <= day) {
        target = works.warehouseNames().indexOf(steps.get(next++).to());
      }
      if (target != place
          && (target < 0 || !path.coil.mayEnter(target) || path.coil.heldIn(place))) {
        return false;
      }
      if (day < path.leaves() && !path.fitsIn(target)) {
        return false;
      }
      place = target;
      path.setPlace(day, place);
    }
    return true;
  }

  private boolean endsWell(Itinerary path) {
    int day = path.leaves();
    return day == Itinerary.NEVER
        ? !works.mustLeave(path.coil)
        : day >= path.coil.firstDispatchDay()
            && day <= path.last
            && path.coil.mayLeaveFrom(path.place(day));
  }

  private int dayOf(LocalDate date) {
    return (int) ChronoUnit.DAYS.between(works.firstDay(), date);
  }

  private CoilPlan search() {
    if (!multipliers.restoreFeasibility()) {
      oldPaths.keySet().forEach(coil -> coil.inertia = 0);
      multipliers.findFeasible();
    }
    returnToOldPaths();
    multipliers.descend();
    returnToOldPaths();
    return Itinerary.plan(works, multipliers.paths());
  }

  /** Prices overshoot, so some coils gave way that need not have. */
  private void returnToOldPaths() {
    AugmentedLagrangian lagrangian = multipliers.lagrangian;
    oldPaths.forEach(
        (coil, old) -> {
          if (!coil.path.sameAs(old)) {
            Itinerary other = coil.path.copy();
            lagrangian.reroute(coil.path, old);
            if (!lagrangian.separate(1)) {
              lagrangian.reroute(coil.path, other);
            }
          }
          coil.inertia = coil.path.sameAs(old) ? INERTIA : 0;
        });
  }
}
