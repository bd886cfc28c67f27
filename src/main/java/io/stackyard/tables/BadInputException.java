package io.stackyard.tables;

import java.util.List;
import java.util.stream.Collectors;

/** The input was refused, and nothing was changed. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final List<Problem> problems;
  private final int unlisted;
  private final List<UnmatchedColumns> unmatched;

  public BadInputException(List<Problem> problems, int unlisted) {
    this(problems, unlisted, List.of());
  }

  public BadInputException(List<Problem> problems, int unlisted, List<UnmatchedColumns> unmatched) {
    super(
        problems.stream().map(Problem::message).collect(Collectors.joining("\n"))
            + (unlisted == 0
                ? ""
                : unlisted == 1
                    ? "\nThere is 1 more problem."
                    : "\nThere are " + unlisted + " more problems."));
    this.problems = List.copyOf(problems);
    this.unlisted = unlisted;
    this.unmatched = List.copyOf(unmatched);
  }

  public BadInputException(Problem problem) {
    this(List.of(problem), 0);
  }

  /** A problem with an option or a request, which no file stands behind. */
  public BadInputException(String cause) {
    this(Problem.inFile("", cause, ""));
  }

  public static BadInputException inFile(String file, String cause, String fix) {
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
