package io.stackyard.stacks.paper;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.stackyard.solver.LinearProgram;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.paper.AuxiliaryGraph.Commodity;
import io.stackyard.stacks.paper.AuxiliaryGraph.Contiguity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The multicommodity flow model (1) to (9), as Lanza, Passacantando and Scutellà state it. Here is
 * what joins the products; the rest is in {@link CommodityFlow}.
 */
final class ArcModel implements FlowModel {
  private final Subproblem problem;
  private final List<CommodityFlow> flows = new ArrayList<>();

  ArcModel(Subproblem problem) {
    this.problem = problem;
  }

  @Override
  public long variables() {
    Day day = problem.day();
    BitSet free = problem.free();
    long nodes = free.cardinality() + 1L;
    long steps = nodes * nodes;
    if (day.successors().restricted()) {
      steps = nodes + free.stream().mapToLong(this::freeSuccessors).sum();
    }
    long storing = Arrays.stream(problem.products()).filter(k -> day.need(k) > 0).count();
    return storing * (2 * steps + 5 * nodes) + 8L * problem.products().length + nodes;
  }

  private long freeSuccessors(int stack) {
    return Arrays.stream(problem.day().successors().listedAfter(stack))
        .filter(problem.free()::get)
        .count();
  }

  @Override
  public void build(Variables variables, int[][] start) {
    AuxiliaryGraph graph = AuxiliaryGraph.of(problem.day(), problem.products(), problem.free());
    long mostUnplaced = problem.value(start).unplaced();
    BitSet taken = new BitSet();
    for (Commodity k : graph.commodities()) {
      int[] path = graph.nodes(start[problem.products()[flows.size()]]);
      Arrays.stream(path).forEach(taken::set);
      CommodityFlow flow = new CommodityFlow(variables, graph, k, problem.formulation());
      flow.leaveTheSource(
          variables.unplaced(Math.min(k.columns(), mostUnplaced), flow.startAt(path)));
      flows.add(flow);
    }
    // (3).
    for (int i = 0; i < graph.size(); i++) {
      atMostOneVisit(variables.program(), i);
    }
    topsOfEmptyPairs(variables, graph, taken);
    long capacity = Arrays.stream(graph.capacity()).asLongStream().sum();
    variables.program().objective().setOffset((double) capacity);
  }

  /**
   * With a binary for every arc, presolving, cuts and strong branching cost more than they gain.
   */
  @Override
  public List<String> parameters() {
    return List.of(
        "presolving/maxrounds = 0",
        "separating/maxroundsroot = 0",
        "separating/maxrounds = 0",
        "branching/pscost/priority = 100000");
  }

  @Override
  public int[][] sequences() {
    return flows.stream().map(CommodityFlow::path).toArray(int[][]::new);
  }

  /** (8) and (9), and the second sum of (1): a top stays available while both stacks are empty. */
  private void topsOfEmptyPairs(Variables variables, AuxiliaryGraph graph, BitSet taken) {
    for (Contiguity pair : graph.contiguous()) {
      if (pair.top() > 0) {
        MPVariable y = variables.integer(1);
        variables.program().objective().setCoefficient(y, pair.top());
        atMostOneVisit(variables.program(), pair.i()).setCoefficient(y, 1);
        atMostOneVisit(variables.program(), pair.j()).setCoefficient(y, 1);
        variables.startAt(y, taken.get(pair.i()) || taken.get(pair.j()) ? 0 : 1);
      }
    }
  }

  private MPConstraint atMostOneVisit(LinearProgram program, int i) {
    MPConstraint constraint = program.atMost(1);
    flows.forEach(flow -> flow.addVisit(constraint, i));
    return constraint;
  }
}
