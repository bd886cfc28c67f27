package io.stackyard.tables.grid;

import io.stackyard.tables.BadInputException;
import io.stackyard.tables.InputLimits;
import io.stackyard.tables.container.Encodings;
import io.stackyard.tables.container.InputFile;
import io.stackyard.tables.values.Cell;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;

/** A CSV file, or text with another of the usual delimiters. */
final class TextGrid extends Grid {
  private static final String DELIMITERS = "\t;|,";
  private static final List<String> DELIMITER_NAMES =
      List.of("tabs", "semicolons", "bars", "commas");

  private static final int MANY_LINES = 100_000;

  private final InputFile input;
  private final Encodings.Survey survey;
  private final char delimiter;

  private TextGrid(InputFile input, Encodings.Survey survey, char delimiter) {
    super(input.name(), "");
    this.input = input;
    this.survey = survey;
    this.delimiter = delimiter;
  }

  /** Takes the delimiter that yields the most known headers, and then the most even rows. */
  static TextGrid open(InputFile input, String encoding, Predicate<String> isHeader)
      throws IOException {
    Encodings.Survey survey = Encodings.survey(input, encoding);
    String start = new String(input.start(1 << 15), survey.charset());
    String candidates = DELIMITERS;
    int hint = start.toLowerCase(Locale.ROOT).indexOf("sep=");
    if (hint >= 0
        && hint <= 2
        && start.length() > hint + 4
        && DELIMITERS.indexOf(start.charAt(hint + 4)) >= 0) {
      candidates = start.substring(hint + 4, hint + 5);
    }
    List<TextGrid> grids = new ArrayList<>();
    for (int i = 0; i < candidates.length(); i++) {
      if (start.indexOf(candidates.charAt(i)) >= 0) {
        grids.add(new TextGrid(input, survey, candidates.charAt(i)));
      }
    }
    return grids.stream()
        .max(Comparator.comparingInt(grid -> grid.likelihood(isHeader)))
        .orElse(new TextGrid(input, survey, ','));
  }

  private int likelihood(Predicate<String> isHeader) {
    List<Line> lines = new ArrayList<>();
    try {
      scan(line -> lines.add(line) && lines.size() < HEAD_ROWS);
    } catch (BadInputException brokenRow) {
      // The rows before it still count, so that the fault is reported in the right reading.
      if (lines.isEmpty()) {
        return -1;
      }
    }
    int headers = 0;
    int even = 0;
    Map<Integer, Integer> rowsOfWidth = new HashMap<>();
    for (Line line : lines) {
      int known = 0;
      for (Cell cell : line.cells()) {
        known += isHeader.test(cell.text()) ? 1 : 0;
      }
      if (line.cells().size() > 1) {
        headers = Math.max(headers, known);
        even = Math.max(even, rowsOfWidth.merge(line.cells().size(), 1, Integer::sum));
      }
    }
    return headers * (HEAD_ROWS + 1) + even;
  }

  @Override
  public String format() {
    return survey.charset()
        + ", separated by "
        + DELIMITER_NAMES.get(DELIMITERS.indexOf(delimiter));
  }

  @Override
  public char delimiter() {
    return delimiter;
  }

  @Override
  public boolean mayExceedLimits() {
    return survey.lines() > InputLimits.ROWS
        || (survey.lines() > MANY_LINES && survey.longestLine() > InputLimits.CELL_CHARACTERS);
  }

  @Override
  public long mostRows() {
    return survey.lines();
  }

  @Override
  public void scan(Visitor visitor) {
    try (RowGuard text = RowGuard.open(input, survey.charset())) {
      Records records = new Records(text, delimiter);
      int number = 1;
      for (List<Cell> cells = records.next(); cells != null; cells = records.next()) {
        if (!offer(visitor, new Line(number++, cells))) {
          return;
        }
        text.rowEnded();
      }
    } catch (IOException e) {
      throw Source.unreadable(file);
    }
  }
}
