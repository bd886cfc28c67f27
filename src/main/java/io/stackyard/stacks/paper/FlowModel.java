package io.stackyard.stacks.paper;

import java.util.List;
import java.util.Optional;

/** One form of the flow model for a subproblem. It is built once, solved, and then read. */
interface FlowModel {
  /** SCIP holds about 6 kB for each variable, so a larger model is not built. */
  long MOST_VARIABLES = 50_000;

  /** The path form, unless the set P makes the order of all stacks matter. */
  static FlowModel of(Subproblem problem) {
    return problem.day().successors().restricted() ? new ArcModel(problem) : new PathModel(problem);
  }

  /** About as many as it has, known before it is built. */
  long variables();

  /**
   * Adds the variables, the rows and the terms of the objective, which is to be maximised.
   *
   * @param start a valid choice for the day, which SCIP begins with
   */
  void build(Variables variables, int[][] start);

  /** Where SCIP's defaults do not suit this form. */
  List<String> parameters();

  /** The empty stacks that SCIP chose for each of the subproblem's products, in their order. */
  int[][] sequences();

  /** A model without the solution just read, if its sequences are worth less than SCIP counted. */
  default Optional<FlowModel> tightened() {
    return Optional.empty();
  }
}
