package io.stackyard.coils.search.pricing;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.stackyard.coils.model.Itinerary;
import io.stackyard.solver.Budget;
import io.stackyard.solver.LinearProgram;
import io.stackyard.solver.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The Dantzig-Wolfe master problem. A <i>path</i> p gives one coil's warehouse on each day and its
 * day of dispatch. It has c(p) relocations, and uses a(k,p) of each {@link CouplingConstraint} k: a
 * day's trucks, its gates, or a set of one warehouse's slots in one night.
 *
 * <pre>
 * min  Σ_p c(p) x(p)
 *      Σ_p a(k,p) x(p) ≤ capacity(k)   for each constraint k, with the dual λ(k) ≥ 0
 *      Σ_(p of i) x(p) = 1             for each coil i
 *      x ≥ 0, and whole in a plan
 * </pre>
 *
 * <p>The pricing step finds each coil's path of the least c(p) + Σ_k λ(k) a(k,p), in {@link
 * ShortestPathPricing}. For any λ ≥ 0, the sum of these minima less Σ_k λ(k) capacity(k) is a lower
 * bound. Sets of slots are too many to list, so {@link AugmentedLagrangian#separate} adds those
 * that are violated.
 *
 * <p>The program is written as changes to the present plan: a column switches one coil to another
 * path, and holds the differences in c and a. Few coils need one, so it stays small.
 */
final class CoilMaster implements AutoCloseable {
  /** Another path for a coil. */
  record Switch(CoilSubproblem coil, Itinerary path) {}

  private record Constraint(MPConstraint row, MPVariable surplus, MPVariable slack) {}

  private static final double USED = 1e-7;

  private final AugmentedLagrangian lagrangian;
  private final boolean integral;
  private final LinearProgram program;
  private final List<Constraint> rows = new ArrayList<>();
  private final List<Switch> switches = new ArrayList<>();
  private final List<MPVariable> columns = new ArrayList<>();
  private final Map<CoilSubproblem, MPConstraint> oneEach = new HashMap<>();

  CoilMaster(AugmentedLagrangian lagrangian, boolean integral) {
    this.lagrangian = lagrangian;
    this.integral = integral;
    program = integral ? LinearProgram.mixedInteger() : LinearProgram.continuous();
    // Presolving would cost GLOP its last basis.
    program.parameter(integral ? "limits/nodes = 200" : "use_preprocessing: false");
    addNewLimits();
  }

  /** Gives a row to each limit that has been separated since, and says whether there was one. */
  boolean addNewLimits() {
    int known = rows.size();
    for (CouplingConstraint limit : lagrangian.limits.subList(known, lagrangian.limits.size())) {
      MPConstraint row = program.atMost((double) -limit.excess());
      Constraint added = new Constraint(row, program.real(0, 0), program.real(0, 0));
      row.setCoefficient(added.surplus, -1);
      row.setCoefficient(added.slack, 1);
      rows.add(added);
      for (int i = 0; i < switches.size(); i++) {
        enter(limit, row, switches.get(i), columns.get(i));
      }
    }
    return rows.size() > known;
  }

  void add(Switch change) {
    MPVariable column = integral ? program.binary() : program.real(0, LinearProgram.INFINITY);
    program
        .objective()
        .setCoefficient(column, change.path.relocations() - change.coil.path.relocations());
    oneEach.computeIfAbsent(change.coil, coil -> program.atMost(1)).setCoefficient(column, 1);
    for (int i = 0; i < rows.size(); i++) {
      enter(lagrangian.limits.get(i), rows.get(i).row, change, column);
    }
    switches.add(change);
    columns.add(column);
  }

  private static void enter(
      CouplingConstraint limit, MPConstraint row, Switch change, MPVariable column) {
    int more = limit.usedBy(change.path) - limit.usedBy(change.coil.path);
    if (more != 0) {
      row.setCoefficient(column, more);
    }
  }

  /** Marsten's box step: capacity can be traded so that no dual strays far from its average. */
  void box(double width) {
    for (int i = 0; i < rows.size(); i++) {
      double centre = lagrangian.limits.get(i).average;
      Constraint each = rows.get(i);
      each.surplus.setUb(LinearProgram.INFINITY);
      each.slack.setUb(centre > width ? LinearProgram.INFINITY : 0);
      program.objective().setCoefficient(each.surplus, centre + width);
      program.objective().setCoefficient(each.slack, Math.min(0, width - centre));
    }
  }

  Status solve(Budget budget) {
    return program.solve(budget);
  }

  double relocations() {
    return lagrangian.relocations() + program.objective().value();
  }

  boolean boxBinds() {
    return rows.stream()
        .anyMatch(each -> each.surplus.solutionValue() + each.slack.solutionValue() > USED);
  }

  /** Makes the duals the limits' multipliers. */
  void setPrices() {
    for (int i = 0; i < rows.size(); i++) {
      lagrangian.limits.get(i).multiplier = Math.max(0, -rows.get(i).row.dualValue());
    }
  }

  /** What a coil saves at the duals by the switches that it already has. */
  double saving(CoilSubproblem coil) {
    MPConstraint row = oneEach.get(coil);
    return row == null ? 0 : -row.dualValue();
  }

  /** The switches of the solution, each with its share. */
  Map<Switch, Double> chosen() {
    Map<Switch, Double> chosen = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      double share = columns.get(i).solutionValue();
      if (share > USED) {
        chosen.put(switches.get(i), share);
      }
    }
    return chosen;
  }

  List<Switch> switches() {
    return switches;
  }

  @Override
  public void close() {
    program.close();
  }
}
