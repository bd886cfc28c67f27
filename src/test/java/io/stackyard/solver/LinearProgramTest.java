package io.stackyard.solver;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import org.junit.jupiter.api.Test;

class LinearProgramTest {
  private final Budget budget = Budget.start(Limits.ofIterations(1, 0), Progress.NONE);

  @Test
  void scipKeepsVariablesWhole() {
    try (LinearProgram program = LinearProgram.mixedInteger()) {
      MPVariable stacks = program.integer(0, LinearProgram.INFINITY);
      program.atLeast(7).setCoefficient(stacks, 2);
      program.objective().setCoefficient(stacks, 1);
      assertThat(program.solve(budget)).isEqualTo(Status.OPTIMAL);
      assertThat(stacks.solutionValue()).isEqualTo(4);
    }
  }

  @Test
  void glopGivesDuals() {
    try (LinearProgram program = LinearProgram.continuous()) {
      MPVariable stacks = program.real(0, LinearProgram.INFINITY);
      MPConstraint cover = program.atLeast(7);
      cover.setCoefficient(stacks, 2);
      program.objective().setCoefficient(stacks, 1);
      assertThat(program.solve(budget)).isEqualTo(Status.OPTIMAL);
      assertThat(cover.dualValue()).isEqualTo(0.5);
    }
  }

  @Test
  void aSpentBudgetSolvesNothing() {
    try (LinearProgram program = LinearProgram.mixedInteger()) {
      assertThat(program.solve(budget.until(() -> true))).isEqualTo(Status.UNKNOWN);
    }
  }
}
