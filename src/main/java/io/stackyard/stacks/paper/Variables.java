package io.stackyard.stacks.paper;

import com.google.ortools.linearsolver.MPVariable;
import io.stackyard.solver.LinearProgram;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes a model's variables and keeps them, since SCIP trusts only a start that names them all. */
final class Variables {
  private final LinearProgram program;
  private final List<MPVariable> all = new ArrayList<>();
  private final Map<Integer, Long> start = new HashMap<>();

  Variables(LinearProgram program) {
    this.program = program;
  }

  LinearProgram program() {
    return program;
  }

  MPVariable integer(long most) {
    return kept(program.integer(0, (double) most));
  }

  MPVariable real(int least, int most) {
    return kept(program.real(least, most));
  }

  private MPVariable kept(MPVariable variable) {
    all.add(variable);
    return variable;
  }

  /** Every other variable starts at 0. */
  void startAt(MPVariable variable, long value) {
    start.put(variable.index(), value);
  }

  void handOverTheStart() {
    double[] values = new double[all.size()];
    start.forEach((index, value) -> values[index] = value.doubleValue());
    program.startFrom(all, values);
  }
}
