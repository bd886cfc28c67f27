package io.stackyard.coils.operation;

import io.stackyard.coils.catalog.CoilColumn;
import io.stackyard.coils.catalog.CoilTables;
import io.stackyard.coils.report.Handling;
import io.stackyard.tables.Table;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the floor says about one task of one coil, listed or not.
 *
 * @param to where a coil was moved, if not to the warehouse on the list
 * @param until the day on which a late coil is expected, or the new end of the window of one that
 *     was not dispatched
 */
public record LineReport(
    String coil, LineOutcome outcome, @Nullable String to, @Nullable LocalDate until) {
  /** A coil has at most one task of each kind on a day. */
  public record Line(String coil, Handling.Kind task) {}

  public LineReport(String coil, LineOutcome outcome) {
    this(coil, outcome, null, null);
  }

  public Line line() {
    return new Line(coil, outcome.task());
  }

  /** As in {@code K17 moved Yard}. */
  String words() {
    return Stream.of(coil, outcome.word(), to, until)
        .filter(Objects::nonNull)
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }

  static List<LineReport> read(Table lines, LocalDate date) {
    return lines.rows().stream()
        .filter(row -> row.date(CoilColumn.DATE).equals(date))
        .map(
            row ->
                new LineReport(
                    row.text(CoilColumn.COIL),
                    LineOutcome.of(row.text(CoilColumn.OUTCOME)),
                    row.isBlank(CoilColumn.TO) ? null : row.text(CoilColumn.TO),
                    row.isBlank(CoilColumn.UNTIL) ? null : row.date(CoilColumn.UNTIL)))
        .toList();
  }

  static Table table(Collection<LineReport> reports, LocalDate date) {
    return Table.of(
        CoilTables.DAY_LINES,
        reports.stream()
            .map(
                each ->
                    List.of(
                        date.toString(),
                        each.coil,
                        each.outcome.word(),
                        Objects.toString(each.to, ""),
                        Objects.toString(each.until, "")))
            .toList());
  }
}
