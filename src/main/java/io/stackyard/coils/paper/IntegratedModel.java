package io.stackyard.coils.paper;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.model.CoilWarehouse;
import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.SlotGrid;
import io.stackyard.coils.model.Works;
import io.stackyard.solver.Budget;
import io.stackyard.solver.LinearProgram;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The integrated model of Schneeberger, Doerner and Schilde, equations (1) to (18). A balance for
 * each warehouse stands for (3) to (5), (9) and (10): it admits the same plans, and is tighter.
 */
public final class IntegratedModel {
  /** SCIP takes some kilobytes for each variable, outside the Java heap. */
  public static final long MOST_VARIABLES = 300_000;

  private static final long FEW_VARIABLES = 40_000;

  /** A variable that puts a coil into a warehouse on a day: x for the night, or y to leave. */
  private record Choice(Itinerary path, int day, int place, boolean leaves, MPVariable variable) {}

  private final LinearProgram program;
  private final List<SlotGrid> grids;
  private final List<MPConstraint> trucks = new ArrayList<>();
  private final List<MPConstraint> gates = new ArrayList<>();
  private final Map<List<Integer>, MPConstraint> stored = new HashMap<>();
  private final Map<List<Integer>, MPConstraint> available = new HashMap<>();
  private final List<Choice> choices = new ArrayList<>();

  private IntegratedModel(Works works, LinearProgram program) {
    this.program = program;
    grids = SlotGrid.of(works);
    for (int day = 0; day < works.days(); day++) {
      trucks.add(program.atMost(works.relocationsPerDay()));
      gates.add(program.atMost(works.dispatchesPerDay()));
    }
  }

  /** An upper limit of the model's size, found without building it. */
  public static long variables(Works works) {
    long count = 0;
    for (Coil coil : works.coils()) {
      long places =
          coil.allowed().isEmpty() ? works.warehouses().size() : coil.allowed().size() + 1;
      long days = Math.max(0, Math.min(coil.closes() + 1, works.days()) - coil.firstDay());
      count += days * places * (places + 1);
    }
    for (CoilWarehouse warehouse : works.warehouses()) {
      long cells = Math.min(new SlotGrid(warehouse).cells(), works.coils().size());
      count += cells * warehouse.slots().size() * works.days();
    }
    return count;
  }

  public static boolean isSmall(Works works) {
    return variables(works) <= FEW_VARIABLES;
  }

  public static CoilPlan plan(Works works, Budget budget) {
    List<Itinerary> paths = Itinerary.of(works);
    try (LinearProgram program = LinearProgram.mixedInteger()) {
      IntegratedModel model = new IntegratedModel(works, program);
      paths.forEach(model::addCoil);
      budget
          .limits()
          .iterations()
          .ifPresent(nodes -> program.parameter("limits/nodes = " + Math.max(1, nodes)));
      budget.report("proof", null, (double) works.mandatory());
      Status status = program.solve(budget);
      if (status == Status.INFEASIBLE) {
        throw NoPlanException.proven(CoilRefusal.LIMITS_INFEASIBLE.message());
      }
      if (!status.hasPlan()) {
        throw NoPlanException.noneFound(CoilRefusal.SCIP_OUT_OF_TIME.message());
      }
      model.choices.stream()
          .filter(choice -> choice.variable.solutionValue() > 0.5)
          .forEach(IntegratedModel::take);
      int bound = (int) Math.ceil(Math.max(0, program.objective().bestBound()) - 1e-4);
      return Itinerary.plan(works, paths).withBound(Math.max(works.mandatory(), bound));
    }
  }

  private static void take(Choice choice) {
    choice.path.setPlace(choice.day, choice.place);
    if (choice.leaves) {
      choice.path.leaveOn(choice.day);
    }
  }

  private void addCoil(Itinerary path) {
    Coil coil = path.coil;
    int[] places =
        IntStream.range(0, grids.size())
            .filter(w -> w == coil.warehouse() || coil.mayEnter(w))
            .toArray();
    Map<Integer, MPVariable> yesterday = Map.of(coil.warehouse(), program.integer(1, 1));
    for (int day = path.first; day <= path.last; day++) {
      Map<Integer, MPConstraint> balances = new TreeMap<>();
      for (int place : places) {
        balances.put(place, program.exactly(0));
      }
      for (Map.Entry<Integer, MPVariable> from : yesterday.entrySet()) {
        addRelocations(coil, day, from.getKey(), from.getValue(), balances);
      }
      yesterday = addOutcomes(path, day, balances);
    }
  }

  /** The variables z, with (1) and (13). A coil sets out only from where it spent the night. */
  private void addRelocations(
      Coil coil, int day, int from, MPVariable there, Map<Integer, MPConstraint> balances) {
    MPConstraint source = requireNonNull(balances.get(from));
    source.setCoefficient(there, 1);
    MPConstraint once = program.atMost(0);
    once.setCoefficient(there, -1);
    balances.forEach(
        (to, target) -> {
          if (to != from && coil.mayEnter(to) && !coil.heldIn(from)) {
            MPVariable z = program.binary();
            program.objective().setCoefficient(z, 1);
            trucks.get(day).setCoefficient(z, 1);
            once.setCoefficient(z, 1);
            source.setCoefficient(z, -1);
            target.setCoefficient(z, 1);
          }
        });
  }

  /** The variables y and x, with (6) to (8) and (14). Returns x by warehouse. */
  private Map<Integer, MPVariable> addOutcomes(
      Itinerary path, int day, Map<Integer, MPConstraint> balances) {
    Coil coil = path.coil;
    Map<Integer, MPVariable> tonight = new TreeMap<>();
    balances.forEach(
        (place, balance) -> {
          if (day >= coil.opens() && coil.mayLeaveFrom(place)) {
            gates.get(day).setCoefficient(choice(path, day, place, true, balance), 1);
          }
          if (day < coil.closes() && path.fitsIn(place)) {
            MPVariable x = choice(path, day, place, false, balance);
            stored
                .computeIfAbsent(
                    List.of(place, day, path.cell(place)),
                    key -> addSlots(place, day, path.cell(place)))
                .setCoefficient(x, coil.footprint(place));
            tonight.put(place, x);
          }
        });
    return tonight;
  }

  private MPVariable choice(
      Itinerary path, int day, int place, boolean leaves, MPConstraint balance) {
    MPVariable variable = program.binary();
    balance.setCoefficient(variable, -1);
    choices.add(new Choice(path, day, place, leaves, variable));
    return variable;
  }

  /**
   * The variables m, with (11) and (12). They form a transport problem, so they need not be whole.
   */
  private MPConstraint addSlots(int place, int day, int cell) {
    SlotGrid grid = grids.get(place);
    MPConstraint assigned = program.exactly(0);
    for (int slot = cell; slot < grid.cells(); slot++) {
      double slots = (double) grid.slots(slot);
      if (slots > 0 && grid.size(cell).fits(grid.size(slot))) {
        MPVariable m = program.real(0, slots);
        assigned.setCoefficient(m, -1);
        available
            .computeIfAbsent(List.of(place, day, slot), key -> program.atMost(slots))
            .setCoefficient(m, 1);
      }
    }
    return assigned;
  }
}
