package io.stackyard.tables.columns;

import io.stackyard.tables.Column;
import io.stackyard.tables.grid.Grid;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.Labels;
import io.stackyard.tables.values.Spelling;
import io.stackyard.tables.values.Synonyms;
import java.util.List;
import java.util.Optional;

/**
 * Reads a column of yes and no as systems keep it: under many names, as its opposite, such as
 * {@code Active} for {@code blocked}, or as a state, such as {@code Inbound}.
 *
 * @param blankMeansYes as under {@code Active}, where only the active rows have a mark
 */
record Flag(Column column, int place, boolean opposite, boolean blankMeansYes) {
  private static final Cell YES = new Cell(Cell.Kind.TEXT, "yes");
  private static final Cell NO = new Cell(Cell.Kind.TEXT, "no");

  static Flag of(Column column, Candidate candidate) {
    boolean opposite = candidate.match().text().isOneOf("opposite " + column.name());
    boolean marks =
        candidate.sample().stream().anyMatch(cell -> Labels.yesOrNo(cell.text()).orElse(false));
    return new Flag(column, candidate.place(), opposite, opposite && marks);
  }

  static boolean mayHead(HeaderText text, Column column) {
    return text.isOneOf("opposite " + column.name())
        || isState(text, column)
        || (text.holdsOneOf("stem " + column.name())
            && !text.holdsOneOf("unlike " + column.name()));
  }

  private static boolean isState(HeaderText text, Column column) {
    return text.isOneOf("state " + column.name());
  }

  /** Whether all its first values can be read. Under {@code Status}, a 1 could mean either. */
  static boolean bearsOut(Column column, Candidate candidate) {
    boolean state = isState(candidate.match().text(), column);
    return candidate.sample().stream()
        .allMatch(
            cell ->
                state(column, cell).isPresent()
                    || Labels.isNoValue(cell.text())
                    || (!state && Labels.yesOrNo(cell.text()).isPresent()));
  }

  private static Optional<Boolean> state(Column column, Cell cell) {
    String word = Spelling.fold(cell.text());
    return Synonyms.of("yes " + column.name()).contains(word)
        ? Optional.of(true)
        : Synonyms.of("no " + column.name()).contains(word) ? Optional.of(false) : Optional.empty();
  }

  /**
   * Yes if any of the flags says so. A cell that cannot be read is left for its parser to refuse.
   */
  static Cell any(List<Flag> flags, Grid.Line line) {
    Cell result = Cell.BLANK;
    for (Flag flag : flags) {
      Cell cell = flag.read(line.seen(flag.place()));
      result = result.isBlank() || (result.equals(NO) && !cell.isBlank()) ? cell : result;
    }
    return result;
  }

  private Cell read(Cell cell) {
    if (cell.isBlank() || Labels.isNoValue(cell.text())) {
      return blankMeansYes ? YES : Cell.BLANK;
    }
    return Labels.yesOrNo(cell.text())
        .map(yes -> yes != opposite)
        .or(() -> state(column, cell))
        .map(yes -> yes ? YES : NO)
        .orElse(cell);
  }
}
