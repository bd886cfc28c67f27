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
 * Dantzig and Wolfe's master program, written as changes to the present plan: a column switches one
 * coil to another path. Few coils need one, so it stays small.
 */
final class Master implements AutoCloseable {
  /** Another path for a coil. */
  record Switch(Traveller coil, Itinerary path) {}

  private record Constraint(MPConstraint row, MPVariable bought, MPVariable sold) {}

  private static final double USED = 1e-7;

  private final Market market;
  private final boolean integral;
  private final LinearProgram program;
  private final List<Constraint> rows = new ArrayList<>();
  private final List<Switch> switches = new ArrayList<>();
  private final List<MPVariable> columns = new ArrayList<>();
  private final Map<Traveller, MPConstraint> oneEach = new HashMap<>();

  Master(Market market, boolean integral) {
    this.market = market;
    this.integral = integral;
    program = integral ? LinearProgram.mixedInteger() : LinearProgram.continuous();
    // Presolving would cost GLOP its last basis.
    program.parameter(integral ? "limits/nodes = 200" : "use_preprocessing: false");
    addNewLimits();
  }

  /** Gives a row to each limit that the market has gained, and says whether there was one. */
  boolean addNewLimits() {
    int known = rows.size();
    for (Limit limit : market.limits.subList(known, market.limits.size())) {
      MPConstraint row = program.atMost((double) -limit.excess());
      Constraint added = new Constraint(row, program.real(0, 0), program.real(0, 0));
      row.setCoefficient(added.bought, -1);
      row.setCoefficient(added.sold, 1);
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
      enter(market.limits.get(i), rows.get(i).row, change, column);
    }
    switches.add(change);
    columns.add(column);
  }

  private static void enter(Limit limit, MPConstraint row, Switch change, MPVariable column) {
    int more = limit.usedBy(change.path) - limit.usedBy(change.coil.path);
    if (more != 0) {
      row.setCoefficient(column, more);
    }
  }

  /** Marsten's box step: capacity can be traded so that no dual strays far from its average. */
  void box(double width) {
    for (int i = 0; i < rows.size(); i++) {
      double centre = market.limits.get(i).average;
      Constraint each = rows.get(i);
      each.bought.setUb(LinearProgram.INFINITY);
      each.sold.setUb(centre > width ? LinearProgram.INFINITY : 0);
      program.objective().setCoefficient(each.bought, centre + width);
      program.objective().setCoefficient(each.sold, Math.min(0, width - centre));
    }
  }

  Status solve(Budget budget) {
    return program.solve(budget);
  }

  double relocations() {
    return market.relocations() + program.objective().value();
  }

  boolean boxBinds() {
    return rows.stream()
        .anyMatch(each -> each.bought.solutionValue() + each.sold.solutionValue() > USED);
  }

  /** Makes the duals the limits' multipliers. */
  void setPrices() {
    for (int i = 0; i < rows.size(); i++) {
      market.limits.get(i).multiplier = Math.max(0, -rows.get(i).row.dualValue());
    }
  }

  /** What a coil saves at the duals by the switches that it already has. */
  double saving(Traveller coil) {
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
