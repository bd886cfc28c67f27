package io.stackyard.operation;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.store.Run;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.util.List;

/** A finished run with its frozen input and its result. */
public record Outcome<R>(Run run, Planner<R> planner, DataSet input, R result) {
  static <R> Outcome<R> read(Run run, Planner<R> planner, DataSet input, String json) {
    return new Outcome<>(run, planner, input, Json.read(json, planner.resultType()));
  }

  public Options options() {
    return run.order().options();
  }

  public List<Sheet> sheets() {
    return planner.sheets(input, result);
  }

  public List<Figure> figures() {
    return planner.figures(result);
  }

  /** Checks the result against the frozen input, and throws a {@link BrokenRuleException}. */
  public void check() {
    planner.check(input, options(), result);
  }

  /** Throws a {@link ConflictException} unless the result also holds for these tables. */
  public void requireValidFor(DataSet present) {
    try {
      planner.check(present, options(), result);
    } catch (BrokenRuleException | BadInputException e) {
      throw new ConflictException(Refusal.DRAFT_OUTDATED.message(e.why()));
    }
  }
}
