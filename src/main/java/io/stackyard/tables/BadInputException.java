package io.stackyard.tables;

import java.util.List;
import java.util.stream.Collectors;

/** The input was refused, and nothing was changed. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final List<Problem> problems;
  private final int unlisted;

  public BadInputException(List<Problem> problems, int unlisted) {
    super(
        problems.stream().map(Problem::message).collect(Collectors.joining("\n"))
            + (unlisted == 0 ? "" : "\nThere are " + unlisted + " more problems."));
    this.problems = List.copyOf(problems);
    this.unlisted = unlisted;
  }

  public BadInputException(Problem problem) {
    this(List.of(problem), 0);
  }

  /** A problem with an option or a request, which no file stands behind. */
  public BadInputException(String cause) {
    this(Problem.inFile("", cause, ""));
  }

  public List<Problem> problems() {
    return problems;
  }

  public int unlisted() {
    return unlisted;
  }
}
