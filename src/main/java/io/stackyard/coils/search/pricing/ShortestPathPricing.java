package io.stackyard.coils.search.pricing;

import io.stackyard.coils.model.Itinerary;

/**
 * The pricing step of {@link CoilMaster}: one coil's shortest path through days and warehouses,
 * backwards from its last day. With V(d,w) the least cost from the morning of day d in warehouse w:
 *
 * <pre>
 * N(d,w) = min(slotPrice(d,w) + V(d+1,w), gate(d) if it may leave from w on d)
 * V(d,w) = min(N(d,w), 1 + truck(d) + min over allowed v of N(d,v))
 * </pre>
 *
 * <p>After the last day, V is the coil's {@link EndCosts}, or infinite if it had to leave.
 */
final class ShortestPathPricing {
  private static final double INFINITE = Double.POSITIVE_INFINITY;
  private static final double GAIN = 1e-9;
  private static final double NEAR = 0.1;

  private final AugmentedLagrangian lagrangian;
  private final int warehouses;

  // By position in the coil's list of warehouses.
  private final double[] ahead;
  private final int[] slotPrices;

  // The choices, by day and position.
  private final boolean[] leaves;
  private final boolean[] moves;
  private final int[] target;

  private int[] searched = {};
  private double relocationCost = 1;

  ShortestPathPricing(AugmentedLagrangian lagrangian, int warehouses) {
    this.lagrangian = lagrangian;
    this.warehouses = warehouses;
    ahead = new double[warehouses];
    slotPrices = new int[warehouses];
    leaves = new boolean[lagrangian.days * warehouses];
    moves = new boolean[lagrangian.days * warehouses];
    target = new int[lagrangian.days];
  }

  /** Puts a coil on its first path, and says whether it has one at all. */
  boolean start(CoilSubproblem coil) {
    boolean direct = search(coil, coil.direct) < coil.detour + coil.leastEndCost;
    if (!direct && search(coil, coil.everywhere) == INFINITE) {
      return false;
    }
    trace(coil, coil.path);
    lagrangian.book(coil.path, 1);
    return true;
  }

  /** Moves a coil to a cheaper path, and says whether there was one. */
  boolean improve(CoilSubproblem coil) {
    double now = cost(coil);
    double surplus = now - floor(coil);
    int[] places = worthVisiting(coil, surplus);
    coil.active =
        surplus > GAIN + coil.direct.length - 1
            && (surplus > coil.detour - NEAR || !hasNoChoice(coil, places));
    if (!coil.active
        || hasNoChoice(coil, places)
        || search(coil, places) > now - GAIN * (1 + now) - coil.inertia) {
      return false;
    }
    coil.inertia = 0;
    lagrangian.book(coil.path, -1);
    trace(coil, coil.path);
    lagrangian.book(coil.path, 1);
    return true;
  }

  /** What a coil would save on its cheapest path. If that is anything, {@link #trace} gives it. */
  double saving(CoilSubproblem coil, double now) {
    double surplus = now - floor(coil);
    int[] places = worthVisiting(coil, surplus);
    return surplus <= coil.direct.length - 1 || hasNoChoice(coil, places)
        ? 0
        : now - search(coil, places);
  }

  /** The least that a coil pays for the limits alone, if relocations are otherwise free. */
  double leastPayment(CoilSubproblem coil) {
    relocationCost = 0;
    double payment = search(coil, coil.everywhere);
    relocationCost = 1;
    return payment;
  }

  /**
   * No price is negative, so a detour cannot pay for a coil whose path costs less than its trips.
   */
  private static int[] worthVisiting(CoilSubproblem coil, double surplus) {
    return surplus < coil.detour - GAIN ? coil.direct : coil.everywhere;
  }

  /** What every path of a coil pays at its end. */
  private double floor(CoilSubproblem coil) {
    double gate = coil.mustLeave ? INFINITE : 0;
    for (int day = coil.opens; day <= coil.path.last; day++) {
      gate = Math.min(gate, lagrangian.toKeep[lagrangian.gate(day)]);
    }
    return gate + coil.leastEndCost;
  }

  private static boolean hasNoChoice(CoilSubproblem coil, int[] places) {
    return places.length == 1 && coil.opens >= coil.path.last + (coil.mustLeave ? 0 : 1);
  }

  double cost(CoilSubproblem coil) {
    Itinerary path = coil.path;
    double[] prices = lagrangian.toKeep;
    int place = path.coil.warehouse();
    int slotPrice = lagrangian.slotPrice(place, path.cell(place));
    double sum = 0;
    for (int day = path.first; day <= path.last; day++) {
      if (path.place(day) != place) {
        place = path.place(day);
        slotPrice = lagrangian.slotPrice(place, path.cell(place));
        sum += 1 + prices[lagrangian.truck(day)];
      }
      if (day == path.leaves()) {
        return sum + prices[lagrangian.gate(day)];
      }
      sum += coil.bulky ? bulkyPrice(path, place, day) : prices[slotPrice + day];
    }
    return sum + coil.endCosts[place];
  }

  private double bulkyPrice(Itinerary path, int place, int day) {
    return lagrangian.slotPrice(
        place, path.cell(place), day, path.coil.footprint(place), path.night(day) == place);
  }

  private double search(CoilSubproblem coil, int[] places) {
    Itinerary path = coil.path;
    double[] toTake = lagrangian.toTake;
    double[] toKeep = lagrangian.toKeep;
    searched = places;
    int held = -1;
    for (int p = 0; p < places.length; p++) {
      ahead[p] = coil.mustLeave ? INFINITE : coil.endCosts[places[p]];
      slotPrices[p] = lagrangian.slotPrice(places[p], path.cell(places[p]));
      held = path.coil.heldIn(places[p]) ? p : held;
    }
    for (int day = path.last; day >= path.first; day--) {
      int night = path.night(day);
      int row = day * warehouses;
      for (int p = 0; p < places.length; p++) {
        ahead[p] +=
            coil.bulky
                ? bulkyPrice(path, places[p], day)
                : (places[p] == night ? toKeep : toTake)[slotPrices[p] + day];
      }
      if (day >= coil.opens) {
        double gate = (path.leaves() == day ? toKeep : toTake)[lagrangian.gate(day)];
        for (int p = 0; p < places.length; p++) {
          leaves[row + p] = gate <= ahead[p] && path.coil.mayLeaveFrom(places[p]);
          ahead[p] = leaves[row + p] ? gate : ahead[p];
        }
      }
      double best = INFINITE;
      for (int p = coil.mayReturn ? 0 : 1; p < places.length; p++) {
        if (ahead[p] < best) {
          best = ahead[p];
          target[day] = p;
        }
      }
      best += relocationCost + (path.movesOn(day) ? toKeep : toTake)[lagrangian.truck(day)];
      for (int p = 0; p < places.length; p++) {
        boolean goes = best < ahead[p] && p != held;
        moves[row + p] = goes;
        ahead[p] = goes ? best : ahead[p];
      }
    }
    return ahead[0];
  }

  /** Writes out the path that the last search found. */
  void trace(CoilSubproblem coil, Itinerary path) {
    int leaving = Itinerary.NEVER;
    int p = 0;
    for (int day = path.first; day <= path.last; day++) {
      if (day < leaving) {
        p = moves[day * warehouses + p] ? target[day] : p;
        leaving = day >= coil.opens && leaves[day * warehouses + p] ? day : leaving;
      }
      path.setPlace(day, searched[p]);
    }
    path.leaveOn(leaving);
  }
}
