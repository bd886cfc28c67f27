package io.stackyard.tables.columns;

import io.stackyard.tables.Column;
import io.stackyard.tables.grid.Grid;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.Labels;
import io.stackyard.tables.values.Spelling;
import io.stackyard.tables.values.Synonyms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads a column of yes and no as systems keep it: under many names, as its opposite, such as
 * {@code Active} for {@code blocked}, or as a state, such as {@code Inbound}.
 *
 * @param blankMeansYes as under {@code Active}, where only the active rows have a mark
 * @param known what each cell that was seen means, since a column has few different ones
 */
record Flag(
    Column column,
    Candidate header,
    Vocabulary vocabulary,
    boolean opposite,
    boolean blankMeansYes,
    Map<Cell, Cell> known) {
  private static final Cell YES = new Cell(Cell.Kind.TEXT, "yes");
  private static final Cell NO = new Cell(Cell.Kind.TEXT, "no");
  private static final int LONGEST_STATUS = 40;

  static Flag of(Column column, Candidate candidate, Vocabulary vocabulary) {
    boolean opposite = candidate.match().text().isOneOf("opposite " + column.name());
    boolean marks =
        candidate.sample().stream().anyMatch(cell -> Labels.yesOrNo(cell.text()).orElse(false));
    return new Flag(column, candidate, vocabulary, opposite, opposite && marks, new HashMap<>());
  }

  static boolean mayHead(HeaderText text, Column column) {
    return text.isOneOf("opposite " + column.name()) || text.isOneOf("state " + column.name());
  }

  /** Whether it is the flag that keeps goods from leaving, of which no word may go unread. */
  static boolean holdsGoods(Column column) {
    return column.name().equals("held");
  }

  static boolean soundsLikeAHold(Cell cell) {
    if (!cell.isText() || cell.text().length() > LONGEST_STATUS) {
      return false;
    }
    String word = Spelling.fold(cell.text());
    return (word.length() > 2 && Synonyms.of("yes held").contains(word))
        || Synonyms.ofWord("hold").stream().anyMatch(word::contains);
  }

  int place() {
    return header.place();
  }

  /** Whether all its first values can be read. A word that holds goods is asked about instead. */
  boolean bearsOut() {
    return header.sample().stream().noneMatch(this::cannotRead)
        || (holdsGoods(column)
            && header.sample().stream().anyMatch(cell -> state(cell).isPresent()));
  }

  boolean cannotRead(Cell cell) {
    return !Labels.isNoValue(cell.text()) && meaning(cell).isEmpty();
  }

  /** Under {@code Status}, a 1 could mean either. */
  private Optional<Boolean> meaning(Cell cell) {
    boolean vague =
        header.match().text().isOneOf("state " + column.name())
            && (holdsGoods(column) || header.rank() == Vocabulary.Rank.LOOSE);
    return vocabulary
        .told(header.header(), cell.text())
        .or(
            () ->
                Labels.yesOrNo(cell.text())
                    .filter(yes -> !vague || cell.text().equals("-"))
                    .map(yes -> yes != opposite))
        .or(() -> state(cell));
  }

  private Optional<Boolean> state(Cell cell) {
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
      Cell written = line.seen(flag.place());
      Cell cell = flag.known.get(written);
      if (cell == null) {
        cell = flag.read(written);
        flag.known.put(written, cell);
      }
      result = result.isBlank() || (result.equals(NO) && !cell.isBlank()) ? cell : result;
    }
    return result;
  }

  private Cell read(Cell cell) {
    if (cell.isBlank() || Labels.isNoValue(cell.text())) {
      return blankMeansYes ? YES : Cell.BLANK;
    }
    // UnreadColumns refuses the file for such a word, and holding is the safe side until then.
    return meaning(cell).map(yes -> yes ? YES : NO).orElse(holdsGoods(column) ? YES : cell);
  }
}
