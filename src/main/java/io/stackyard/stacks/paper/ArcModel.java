package io.stackyard.stacks.paper;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Limits;
import io.stackyard.solver.LinearProgram;
import io.stackyard.solver.Status;
import io.stackyard.stacks.model.MethodReport.Outcome;
import io.stackyard.stacks.paper.AuxiliaryGraph.Commodity;
import io.stackyard.stacks.paper.AuxiliaryGraph.Contiguity;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The multicommodity flow model (1) to (9) of Lanza, Passacantando and Scutellà. Here is what joins
 * the products; the rest is in {@link CommodityFlow}.
 *
 * @param start a valid path for each commodity, as its nodes of S
 * @param mostUnplaced what the start leaves unplaced
 * @param gap SCIP stops once it is this near its bound
 */
record ArcModel(
    AuxiliaryGraph graph, Formulation formulation, int[][] start, long mostUnplaced, double gap)
    implements Serializable {

  /**
   * What is known of a model so far.
   *
   * @param bound on the objective of any plan that leaves nothing unplaced. Each unplaced column
   *     adds {@link AuxiliaryGraph#priceOfAnUnplacedColumn} to it.
   */
  record Answer(Outcome outcome, @Nullable Size size, int[][] paths, double bound)
      implements Serializable {
    Answer because(Outcome other) {
      return new Answer(other, size, paths, bound);
    }
  }

  record Size(int variables, int constraints) implements Serializable {}

  /** The answer until SCIP gives a better one. */
  Answer unsolved(@Nullable Size size) {
    return new Answer(Outcome.STOPPED, size, start, LinearProgram.INFINITY);
  }

  /** Builds the model in an empty program, tells its size, and solves it. */
  Answer solve(LinearProgram program, Budget budget, Consumer<Answer> built) {
    double began = budget.secondsUsed();
    Variables variables = new Variables(program);
    List<CommodityFlow> flows = new ArrayList<>();
    for (Commodity k : graph.commodities()) {
      if (budget.spent()) {
        return unsolved(null);
      }
      CommodityFlow flow = new CommodityFlow(variables, graph, k, formulation, mostUnplaced);
      flow.startAt(start[flows.size()]);
      flows.add(flow);
    }
    oneProductToAStack(program, flows);
    topsOfEmptyPairs(variables, flows);
    program.objective().setOffset((double) Arrays.stream(graph.capacity()).asLongStream().sum());
    program.objective().setMaximization();
    variables.handOverTheStart();

    Size size = new Size(program.variables(), program.constraints());
    built.accept(unsolved(size));
    // Copying the model into SCIP takes about as long as building it, and SCIP's clock misses it.
    double seconds = budget.secondsLeft() - (budget.secondsUsed() - began);
    if (seconds <= 0) {
      return unsolved(size);
    }
    configure(program, seconds, budget.limits());
    Status status = program.solve(budget);
    if (!status.hasPlan()) {
      return unsolved(size);
    }
    return new Answer(
        status == Status.OPTIMAL ? Outcome.SOLVED : Outcome.STOPPED,
        size,
        flows.stream().map(CommodityFlow::path).toArray(int[][]::new),
        program.objective().bestBound());
  }

  /** (3). */
  private void oneProductToAStack(LinearProgram program, List<CommodityFlow> flows) {
    for (int i = 0; i < graph.size(); i++) {
      atMostOneVisit(program, flows, i);
    }
  }

  /** (8) and (9), and the second sum of (1): a top stays available while both stacks are empty. */
  private void topsOfEmptyPairs(Variables variables, List<CommodityFlow> flows) {
    BitSet taken = new BitSet();
    Arrays.stream(start).flatMapToInt(Arrays::stream).forEach(taken::set);
    for (Contiguity pair : graph.contiguous()) {
      if (pair.top() > 0) {
        MPVariable y = variables.integer(1);
        variables.program().objective().setCoefficient(y, pair.top());
        atMostOneVisit(variables.program(), flows, pair.i()).setCoefficient(y, 1);
        atMostOneVisit(variables.program(), flows, pair.j()).setCoefficient(y, 1);
        variables.startAt(y, taken.get(pair.i()) || taken.get(pair.j()) ? 0 : 1);
      }
    }
  }

  private static MPConstraint atMostOneVisit(
      LinearProgram program, List<CommodityFlow> flows, int i) {
    MPConstraint constraint = program.atMost(1);
    flows.forEach(flow -> flow.addVisit(constraint, i));
    return constraint;
  }

  private void configure(LinearProgram program, double seconds, Limits limits) {
    program.parameter("limits/time = " + seconds);
    program.parameter("limits/gap = " + gap);
    program.parameter("limits/memory = " + SolverProcess.SCIP_MEGABYTES);
    limits.iterations().ifPresent(nodes -> program.parameter("limits/totalnodes = " + nodes));
    program.parameter("randomization/randomseedshift = " + Math.floorMod(limits.seed(), 1 << 30));
    // With a binary for every arc, presolving, cuts and strong branching cost much and gain
    // nothing.
    program.parameter("presolving/maxrounds = 0");
    program.parameter("separating/maxroundsroot = 0");
    program.parameter("separating/maxrounds = 0");
    program.parameter("branching/pscost/priority = 100000");
  }
}
