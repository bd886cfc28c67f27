package io.stackyard.api;

import io.stackyard.message.Message;
import io.stackyard.tables.InputLimits;
import io.stackyard.tables.Problem;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * One thing wrong with the input. Parts that do not apply are empty, and the row is then 0.
 *
 * @param code names the cause, for a program that words it itself
 * @param values what the cause names, in its order
 */
public record ListedProblem(
    String file,
    String sheet,
    int row,
    String column,
    String value,
    String cause,
    String fix,
    String code,
    List<String> values) {

  static ListedProblem of(Problem problem) {
    Message cause = problem.cause();
    Message coded = cause.parts().filter(part -> !part.code().isEmpty()).findFirst().orElse(cause);
    return new ListedProblem(
        problem.file(),
        problem.sheet(),
        problem.row(),
        problem.column(),
        StringUtils.abbreviate(problem.value(), InputLimits.CELL_CHARACTERS),
        cause.text(),
        problem.fix().text(),
        coded.code(),
        coded.values().stream().map(Message::text).toList());
  }
}
