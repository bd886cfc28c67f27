package io.stackyard.rolls.search.retrieval;

import io.stackyard.solver.Budget;

/** The shortest plan so far, the best bound, and the work that the searches have done on them. */
final class RetrievalIncumbent {
  private final Budget budget;
  private int[] steps;
  private int relocations;
  private int bound;
  private long iterations;

  /** Starts from a bay that has been cleared. */
  RetrievalIncumbent(Bay cleared, int bound, Budget budget) {
    this.budget = budget;
    this.bound = bound;
    steps = cleared.steps();
    relocations = cleared.relocations();
    report();
  }

  int[] steps() {
    return steps;
  }

  int relocations() {
    return relocations;
  }

  int bound() {
    return bound;
  }

  long iterations() {
    return iterations;
  }

  void offer(Bay cleared) {
    if (cleared.relocations() < relocations) {
      steps = cleared.steps();
      relocations = cleared.relocations();
      report();
    }
  }

  void raiseBound() {
    bound++;
    report();
  }

  void count() {
    iterations++;
  }

  boolean finished() {
    return bound >= relocations || budget.spent(iterations);
  }

  void report() {
    budget.report("search", (double) relocations, (double) bound);
  }
}
