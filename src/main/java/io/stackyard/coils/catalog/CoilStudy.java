package io.stackyard.coils.catalog;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Partitioned;
import io.stackyard.coils.model.Allowance;
import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.search.CoilMethod;
import io.stackyard.coils.search.StudyResult;
import io.stackyard.message.Message;
import io.stackyard.message.Term;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Sheet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A study that plans the same coils several times. Each plan is a part, with its own time limit.
 */
public abstract class CoilStudy implements Partitioned<StudyResult, StudyResult.Point> {
  static final String ALL = "all";
  static final Option METHOD =
      Option.choice(
          CoilOption.METHOD,
          "How to make each plan.",
          CoilMethod.BEST.word(),
          CoilMethod.PAPER.word());

  private static final Pattern PART = Pattern.compile("(\\w+) days known, widened by (\\d+)");

  static String part(Object daysKnown, int widenedBy) {
    return daysKnown + " days known, widened by " + widenedBy;
  }

  /** The values of an option such as {@code 0,1,5}, in rising order. */
  static SortedSet<Integer> days(Options options, CoilOption option) {
    String typed = options.text(option);
    List<String> words = Pattern.compile("[,;\\s]+").splitAsStream(typed).toList();
    if (words.isEmpty() || !words.stream().allMatch(word -> word.matches("[0-9]{1,4}"))) {
      throw new BadInputException(
          CoilRefusal.BAD_DAY_LIST.message(Term.OPTION.of(option.spelling()), Names.quote(typed)));
    }
    return words.stream().map(Integer::valueOf).collect(Collectors.toCollection(TreeSet::new));
  }

  @Override
  public double defaultSeconds() {
    return CoilPlanner.SECONDS;
  }

  @Override
  public Class<StudyResult> resultType() {
    return StudyResult.class;
  }

  @Override
  public Class<StudyResult.Point> partType() {
    return StudyResult.Point.class;
  }

  @Override
  public StudyResult.Point solvePart(
      DataSet data, Options options, String part, Progress progress) {
    Matcher named = PART.matcher(part);
    if (!named.matches()) {
      throw new IllegalArgumentException(part);
    }
    OptionalInt known =
        named.group(1).equals(ALL)
            ? OptionalInt.empty()
            : OptionalInt.of(Integer.parseInt(named.group(1)));
    return StudyResult.Point.of(
        WorksReader.read(data),
        CoilMethod.of(options.text(CoilOption.METHOD)),
        known,
        Integer.parseInt(named.group(2)),
        Allowance.start(options.limits(), progress));
  }

  @Override
  public StudyResult merge(DataSet data, Options options, List<StudyResult.Point> points) {
    if (points.stream().noneMatch(point -> point.status().hasPlan())) {
      StudyResult.Point last = points.get(points.size() - 1);
      Message reason = last.why();
      throw last.status() == Status.INFEASIBLE
          ? NoPlanException.proven(reason)
          : NoPlanException.noneFound(reason);
    }
    return new StudyResult(options.text(CoilOption.METHOD), points);
  }

  /**
   * The plans were replayed when they were made. What is kept of them must agree with each other.
   */
  @Override
  public void check(DataSet data, Options options, StudyResult study) {
    Works works = WorksReader.read(data);
    for (StudyResult.Point point : study.points()) {
      Integer total = point.total();
      int least =
          study.points().stream()
              .filter(other -> other.widenedBy() == point.widenedBy())
              .mapToInt(other -> Objects.requireNonNullElse(other.bound(), other.mandatory()))
              .max()
              .orElseThrow();
      if (point.mandatory() != works.widened(point.widenedBy()).mandatory()
          || (total != null && total < least)) {
        throw new BrokenRuleException(
            "the figures for "
                + part(known(point), point.widenedBy())
                + " cannot be those of a plan");
      }
    }
  }

  @Override
  public String summary(DataSet data, StudyResult study) {
    StringBuilder text =
        new StringBuilder("Days known  Widened by  Relocations  Mandatory  Difference\n");
    for (StudyResult.Point point : study.points()) {
      text.append(
              String.format(
                      Locale.ROOT,
                      "%10s %11d %12s %10d %11s  %s",
                      known(point),
                      point.widenedBy(),
                      Objects.toString(point.total(), "no plan"),
                      point.mandatory(),
                      study.difference(point).map(more -> (more > 0 ? "+" : "") + more).orElse(""),
                      Objects.toString(point.reason(), ""))
                  .stripTrailing())
          .append('\n');
    }
    return text.append(
            "The difference is to the plan with all days known and the windows as given.")
        .toString();
  }

  @Override
  public List<Figure> figures(StudyResult study) {
    IntSummaryStatistics totals =
        study.points().stream()
            .map(StudyResult.Point::total)
            .filter(Objects::nonNull)
            .mapToInt(Integer::intValue)
            .summaryStatistics();
    return List.of(
        new Figure("fewestRelocations", totals.getMin()),
        new Figure("mostRelocations", totals.getMax()));
  }

  @Override
  public List<Sheet> sheets(DataSet data, StudyResult study) {
    return List.of(
        Sheet.of(
            name(),
            List.of(
                "days_known",
                "widened_by",
                "relocations",
                "mandatory",
                "bound",
                "difference",
                "reason"),
            study.points(),
            point ->
                List.of(
                    known(point),
                    point.widenedBy(),
                    orBlank(point.total()),
                    point.mandatory(),
                    orBlank(point.bound()),
                    orBlank(study.difference(point).orElse(null)),
                    orBlank(point.reason()))));
  }

  private static Object known(StudyResult.Point point) {
    return Objects.requireNonNullElse(point.daysKnown(), ALL);
  }

  private static Object orBlank(@Nullable Object value) {
    return value == null ? "" : value;
  }
}
