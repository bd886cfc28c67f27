package io.stackyard.lanes.paper;

import static io.stackyard.lanes.formulation.ClassPath.KINDS;
import static io.stackyard.lanes.formulation.ClassPath.LEFT;
import static io.stackyard.lanes.formulation.ClassPath.RESERVE;
import static io.stackyard.lanes.formulation.ClassPath.RETRIEVE;
import static io.stackyard.lanes.formulation.ClassPath.STORE;
import static io.stackyard.lanes.formulation.ClassPath.at;
import static io.stackyard.solver.LinearProgram.INFINITY;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.stackyard.lanes.formulation.ClassPath;
import io.stackyard.lanes.formulation.Instance;
import io.stackyard.lanes.formulation.LaneDraft;
import io.stackyard.lanes.formulation.LaneIncumbent;
import io.stackyard.lanes.formulation.Nearest;
import io.stackyard.lanes.formulation.ProductFlows;
import io.stackyard.lanes.formulation.ProductPlan;
import io.stackyard.lanes.formulation.Rounding;
import io.stackyard.lanes.formulation.SharedRows;
import io.stackyard.lanes.model.LaneClass;
import io.stackyard.lanes.search.simplex.Choice;
import io.stackyard.solver.Budget;
import io.stackyard.solver.LinearProgram;
import io.stackyard.solver.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** De Ridder's model, equations (20) to (22), (31) to (46), on SCIP or relaxed on GLOP. */
public final class ThesisModel {
  private final SharedRows rows;
  private final Instance instance;
  private final LinearProgram program;
  private final boolean whole;
  private final LaneDraft start;
  private final List<MPVariable> variables = new ArrayList<>();
  private final DoubleStream.Builder startValues = DoubleStream.builder();
  private final List<MPConstraint> shared;
  private final MPConstraint[] activity;
  private final MPVariable[][][] moves;

  private ThesisModel(SharedRows rows, LinearProgram program, boolean whole, LaneDraft start) {
    this.rows = rows;
    this.instance = rows.instance;
    this.program = program;
    this.whole = whole;
    this.start = start;
    shared = Arrays.stream(rows.limits).mapToObj(program::atMost).toList();
    activity = new MPConstraint[instance.classes.size() * instance.periods];
    moves =
        new MPVariable[instance.items.size()][instance.classes.size()][instance.periods * KINDS];
  }

  /** Improves the incumbent's plan and bound on SCIP, which starts from that plan if it fits. */
  public static void solve(SharedRows rows, LaneIncumbent incumbent, Budget budget) {
    try (LinearProgram program = LinearProgram.mixedInteger()) {
      budget
          .limits()
          .iterations()
          .ifPresent(nodes -> program.parameter("limits/totalnodes = " + nodes));
      new ThesisModel(rows, program, true, incumbent.draft()).run(incumbent, budget);
    }
  }

  /** The same from the linear relaxation, which is close where products fill many lanes each. */
  public static void relax(SharedRows rows, LaneIncumbent incumbent, Budget budget) {
    try (LinearProgram program = LinearProgram.continuous()) {
      new ThesisModel(rows, program, false, incumbent.draft()).run(incumbent, budget);
    }
  }

  private void run(LaneIncumbent incumbent, Budget budget) {
    incumbent.report(budget, whole ? "proof" : "bound");
    addLevelling();
    for (ProductFlows item : instance.items) {
      if (budget.spent()) {
        return;
      }
      addProduct(item);
    }
    if (whole && start.fits()) {
      program.startFrom(variables, startValues.build().toArray());
    }
    Status status = program.solve(budget);
    if (status == Status.INFEASIBLE && !start.fits()) {
      incumbent.proveImpossible();
    } else if (status.hasPlan()) {
      LaneDraft draft = LaneDraft.of(rows, this::planOf);
      incumbent.offer(draft.fits() ? draft : Nearest.plan(rows, draft));
      if (whole || status == Status.OPTIMAL) {
        incumbent.raiseBound(whole ? program.objective().bestBound() : program.objective().value());
      }
    }
  }

  /** A variable for each class's activity in each period, and one for each row's excess. */
  private void addLevelling() {
    for (int c = 0; c < instance.classes.size(); c++) {
      for (int t = 0; t < instance.periods; t++) {
        double pallets = 0;
        for (Choice<ProductPlan> choice : start.choices()) {
          pallets += choice.what().in(c).store(t) + choice.what().in(c).retrieve(t);
        }
        MPVariable load = variable(false, INFINITY, 0, pallets);
        activity[rows.laneRow(c, t)] = program.exactly(0);
        activity[rows.laneRow(c, t)].setCoefficient(load, -1);
        rows.forEachLevelling(c, t, (row, weight) -> shared.get(row).setCoefficient(load, weight));
      }
    }
    double[] room = start.roomWithout();
    for (int row = rows.hardRows; row < room.length; row++) {
      shared
          .get(row)
          .setCoefficient(
              variable(false, INFINITY, rows.penalty[row], Math.max(0, -room[row])), -1);
    }
  }

  private void addProduct(ProductFlows item) {
    ProductPlan plan = start.choice(item.index).what();
    MPConstraint[] totals = new MPConstraint[instance.periods * KINDS];
    MPVariable aheadBefore = null;
    for (int t = 0, retrieved = 0; t < instance.periods; t++) {
      totals[at(t, STORE)] = program.exactly(item.supply[t]);
      totals[at(t, RESERVE)] = program.exactly(item.extra[t]);
      totals[at(t, RETRIEVE)] = program.exactly(item.demand[t]);
      retrieved += plan.retrieved(t);
      MPVariable ahead =
          variable(
              false, instance.mostRetrieved(item, t) - item.due[t], 0, retrieved - item.due[t]);
      totals[at(t, RETRIEVE)].setCoefficient(ahead, -1);
      if (aheadBefore != null) {
        totals[at(t, RETRIEVE)].setCoefficient(aheadBefore, 1);
      }
      if (rows.limitsOutfeed()) {
        shared.get(rows.outfeedRow(t)).setCoefficient(ahead, 1);
      }
      aheadBefore = ahead;
    }
    for (int c = 0; c < item.stock.length; c++) {
      addPath(item, c, plan.in(c), totals);
    }
  }

  private void addPath(ProductFlows item, int c, ClassPath path, MPConstraint[] totals) {
    MPVariable[] own = moves[item.index][c];
    List<MPVariable> kept = new ArrayList<>();
    for (int t = 0; t < instance.periods; t++) {
      int[] most = {
        item.supply[t], item.extra[t], instance.mostRetrieved(item, t) - item.dueBefore(t)
      };
      for (int kind = STORE; kind <= RETRIEVE; kind++) {
        double cost = kind == RETRIEVE ? instance.classes.get(c).retrieveCost() : item.storeCost[c];
        own[at(t, kind)] = variable(true, most[kind], cost, path.amount(at(t, kind)));
        totals[at(t, kind)].setCoefficient(own[at(t, kind)], 1);
      }
      activity[rows.laneRow(c, t)].setCoefficient(own[at(t, STORE)], 1);
      activity[rows.laneRow(c, t)].setCoefficient(own[at(t, RETRIEVE)], 1);
      own[at(t, LEFT)] = variable(false, item.received[t] - item.due[t], 0, path.left(t));
      MPConstraint balance = program.exactly(t == 0 ? item.stock[c] : 0);
      balance.setCoefficient(own[at(t, LEFT)], 1);
      balance.setCoefficient(own[at(t, RETRIEVE)], 1);
      balance.setCoefficient(own[at(t, STORE)], -1);
      if (t > 0) {
        balance.setCoefficient(own[at(t - 1, LEFT)], -1);
      }
      if (item.extra[t] > 0 && instance.keepsExtra) {
        kept.add(own[at(t, RESERVE)]);
      } else if (item.extra[t] > 0) {
        addLanes(c, t, List.of(own[at(t, RESERVE)]), item.extra[t], path.reserve(t));
      }
      List<MPVariable> peak = new ArrayList<>(kept);
      peak.addAll(List.of(own[at(t, LEFT)], own[at(t, RETRIEVE)]));
      addLanes(c, t, peak, item.mostHeld(t), path.peak(t));
    }
  }

  /** Whole lanes that hold the pallets, (32), and count against the class, (31). */
  private void addLanes(int c, int t, List<MPVariable> pallets, int most, int atStart) {
    LaneClass laneClass = instance.classes.get(c);
    MPVariable lanes = variable(true, laneClass.lanesFor(most), 0, laneClass.lanesFor(atStart));
    MPConstraint hold = program.atMost(0);
    pallets.forEach(each -> hold.setCoefficient(each, 1));
    hold.setCoefficient(lanes, -laneClass.depth());
    shared.get(rows.laneRow(c, t)).setCoefficient(lanes, 1);
  }

  private MPVariable variable(boolean integer, double most, double cost, double atStart) {
    MPVariable variable = integer && whole ? program.integer(0, most) : program.real(0, most);
    if (cost != 0) {
      program.objective().setCoefficient(variable, cost);
    }
    variables.add(variable);
    startValues.add(atStart);
    return variable;
  }

  private ProductPlan planOf(ProductFlows item) {
    double[][] values = new double[item.stock.length][instance.periods * KINDS];
    for (int c = 0; c < values.length; c++) {
      for (int place = 0; place < values[c].length; place++) {
        double value = place % KINDS <= RETRIEVE ? moves[item.index][c][place].solutionValue() : 0;
        values[c][place] = whole ? Math.rint(value) : value;
      }
    }
    return Rounding.of(instance, item, values);
  }
}
