package io.stackyard.stacks.paper;

import com.google.ortools.linearsolver.MPVariable;
import io.stackyard.solver.LinearProgram;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a model's variables and keeps them, since SCIP trusts only a start that names them all. */
final class Variables {
  private final LinearProgram program;
  private final long priceOfAnUnplacedColumn;
  private final Map<MPVariable, Long> start = new LinkedHashMap<>();

  Variables(LinearProgram program, long priceOfAnUnplacedColumn) {
    this.program = program;
    this.priceOfAnUnplacedColumn = priceOfAnUnplacedColumn;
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

  /** One product's unplaced columns, at their price. */
  MPVariable unplaced(long most, long atTheStart) {
    MPVariable unplaced = integer(most);
    program.objective().setCoefficient(unplaced, (double) -priceOfAnUnplacedColumn);
    startAt(unplaced, atTheStart);
    return unplaced;
  }

  private MPVariable kept(MPVariable variable) {
    start.put(variable, 0L);
    return variable;
  }

  /** Every other variable starts at 0. */
  void startAt(MPVariable variable, long value) {
    start.put(variable, value);
  }

  void addToStart(MPVariable variable, long value) {
    start.merge(variable, value, Long::sum);
  }

  /** Every variable, with its value in the start. */
  Map<MPVariable, Long> start() {
    return Collections.unmodifiableMap(start);
  }

  void handOverTheStart() {
    program.startFrom(
        List.copyOf(start.keySet()),
        start.values().stream().mapToDouble(Long::doubleValue).toArray());
  }
}
