package io.stackyard.catalog;

import io.stackyard.solver.Progress;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.util.List;

/**
 * One command, from tables to a checked result. The command line, the batch jobs and the API know a
 * planner through this interface alone.
 *
 * @param <R> a record, whose JSON is the documented result
 */
public interface Planner<R> {
  /** Such as {@code assign}. {@code rolls-stock} is the command {@code rolls stock}. */
  String name();

  /** One sentence for the command's help. */
  String description();

  /** Its own options, beside the limits that all planners take. */
  List<Option> options();

  default double defaultSeconds() {
    return 10;
  }

  Class<R> resultType();

  /**
   * Searches. Callers use {@link #plan}, which also checks.
   *
   * @param data accepted by the site kind
   * @throws BadInputException if the options do not fit the data
   * @throws NoPlanException if there is no plan
   */
  R solve(DataSet data, Options options, Progress progress);

  /**
   * Checks a result with none of the search's code.
   *
   * @throws BrokenRuleException naming the first rule that it breaks
   */
  void check(DataSet data, Options options, R result);

  /** The result for a person at a terminal. */
  String summary(DataSet data, R result);

  /** The few figures by which runs are listed and compared, the most telling first. */
  List<Figure> figures(R result);

  /** The unit of a figure, or of a column of that name in the result's tables. */
  default Figure.Unit unit(String figure) {
    return Figure.Unit.NUMBER;
  }

  /** The result as tables. A CSV file takes the first, and a workbook takes all. */
  List<Sheet> sheets(DataSet data, R result);

  default R plan(DataSet data, Options options, Progress progress) {
    R result = solve(data, options, progress);
    check(data, options, result);
    return result;
  }
}
