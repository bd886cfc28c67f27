package io.stackyard.tables;

import io.stackyard.message.Message;
import io.stackyard.message.RefusalException;
import java.util.List;
import java.util.stream.Stream;

/** The input was refused, and nothing was changed. */
public final class BadInputException extends RefusalException {
  private static final long serialVersionUID = 1;

  private final List<Problem> problems;
  private final int unlisted;
  private final List<UnmatchedColumns> unmatched;

  public BadInputException(List<Problem> problems, int unlisted) {
    this(problems, unlisted, List.of());
  }

  public BadInputException(List<Problem> problems, int unlisted, List<UnmatchedColumns> unmatched) {
    super(all(problems, unlisted));
    this.problems = List.copyOf(problems);
    this.unlisted = unlisted;
    this.unmatched = List.copyOf(unmatched);
  }

  public BadInputException(Problem problem) {
    this(List.of(problem), 0);
  }

  /** A problem with an option or a request, which no file stands behind. */
  public BadInputException(Message cause) {
    this(Problem.inFile("", cause, Message.NONE));
  }

  /** In English alone, for what only a command or a call of the API can get wrong. */
  public static BadInputException plain(String cause) {
    return new BadInputException(Message.verbatim(cause));
  }

  private static Message all(List<Problem> problems, int unlisted) {
    Message more =
        unlisted == 1
            ? TableFault.ONE_MORE_PROBLEM.message()
            : TableFault.MORE_PROBLEMS.message(unlisted);
    return Message.join(
        "\n",
        Stream.concat(
                problems.stream().map(Problem::whole),
                Stream.of(unlisted == 0 ? Message.NONE : more))
            .toList());
  }

  public static BadInputException inFile(String file, Message cause, Message fix) {
    return new BadInputException(Problem.inFile(file, cause, fix));
  }

  /** The tables that were refused for their headers, which matching columns may mend. */
  public List<UnmatchedColumns> unmatched() {
    return unmatched;
  }

  public List<Problem> problems() {
    return problems;
  }

  public int unlisted() {
    return unlisted;
  }
}
