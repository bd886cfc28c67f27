package io.stackyard.tables.rows;

import io.stackyard.tables.CellType;
import io.stackyard.tables.Column;
import io.stackyard.tables.Names;
import io.stackyard.tables.Origin;
import io.stackyard.tables.Problem;
import io.stackyard.tables.Row;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.Spelling;
import io.stackyard.tables.values.Synonyms;
import java.util.List;
import java.util.Optional;

/** Knows the rows that a report adds to its data: totals and footnotes. */
final class StrayRows {
  private StrayRows() {}

  /**
   * The one problem to report in place of those of its cells, if the row is no data.
   *
   * @param sound whether all its cells could be read
   * @param above the rows that it may be the total of
   */
  static Optional<Problem> explain(Row row, List<Cell> written, boolean sound, List<Row> above) {
    List<Cell> filled = written.stream().filter(cell -> !cell.isBlank()).toList();
    Optional<String> label = filled.stream().map(Cell::text).filter(StrayRows::isTotal).findFirst();
    boolean onlyNumbers = filled.stream().allMatch(cell -> cell.text().matches("[\\d.,]+"));
    boolean gaps = !sound && filled.size() < written.size();
    if (label.isPresent()
        ? !sound || addsUp(row, above)
        : gaps && onlyNumbers && addsUp(row, above)) {
      String shown = label.map(text -> " (" + Names.quote(text) + ")").orElse("");
      return problem(
          row, label.orElse(""), "this looks like a totals row" + shown + ".", "Delete the row.");
    }
    if (!sound && filled.size() == 1 && written.size() > 2) {
      String text = filled.get(0).text();
      return problem(
          row,
          text,
          "the row holds only " + Names.quote(text) + ".",
          "Delete it if it is a note, or fill in the other cells.");
    }
    return Optional.empty();
  }

  private static boolean isTotal(String text) {
    return Synonyms.ofWord("total").contains(Spelling.fold(text));
  }

  private static boolean addsUp(Row row, List<Row> above) {
    for (Column column : row.origin().spec().columns()) {
      String name = column.name();
      if ((column.type() == CellType.WHOLE || column.type() == CellType.DECIMAL)
          && !row.isBlank(name)) {
        double sum =
            above.stream().filter(r -> !r.isBlank(name)).mapToDouble(r -> r.decimal(name)).sum();
        if (above.size() > 1 && sum > 0 && Math.abs(sum - row.decimal(name)) < 1e-6) {
          return true;
        }
      }
    }
    return false;
  }

  private static Optional<Problem> problem(Row row, String value, String cause, String fix) {
    Origin origin = row.origin();
    return Optional.of(
        new Problem(origin.file(), origin.sheet(), row.number(), "", value, cause, fix));
  }
}
