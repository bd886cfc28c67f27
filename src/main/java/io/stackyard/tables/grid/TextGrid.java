package io.stackyard.tables.grid;

import io.stackyard.tables.BadInputException;
import io.stackyard.tables.FileFault;
import io.stackyard.tables.InputLimits;
import io.stackyard.tables.container.TextFile;
import io.stackyard.tables.values.Accidents;
import io.stackyard.tables.values.Cell;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/** A CSV file, or text with another of the usual delimiters. */
final class TextGrid extends Grid {
  private static final String DELIMITERS = "\t;|,";
  private static final List<String> DELIMITER_NAMES =
      List.of("tabs", "semicolons", "bars", "commas");
  private static final int MANY_LINES = 100_000;

  private final TextFile text;
  private final char delimiter;
  private long lines = -1;
  private long longestLine;

  private TextGrid(TextFile text, char delimiter) {
    super(text.input().name(), "");
    this.text = text;
    this.delimiter = delimiter;
  }

  /** Takes the delimiter that yields the most known headers, and then the most even rows. */
  static TextGrid open(TextFile text, Predicate<String> isHeader) throws IOException {
    String start = new String(text.input().start(1 << 15), text.charset());
    if (start.indexOf(0) >= 0) {
      throw BadInputException.inFile(
          text.input().name(), FileFault.BINARY_FILE.message(), FileFault.NAME_ENCODING.message());
    }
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
        grids.add(new TextGrid(text, candidates.charAt(i)));
      }
    }
    return grids.stream()
        .max(Comparator.comparingInt(grid -> grid.likelihood(isHeader)))
        .orElse(new TextGrid(text, ','));
  }

  private int likelihood(Predicate<String> isHeader) {
    List<Line> first = new ArrayList<>();
    try {
      scan(line -> first.add(line) && first.size() < HEAD_ROWS);
    } catch (BadInputException brokenRow) {
      // The rows before it still count, so that the fault is reported in the right reading.
      if (first.isEmpty()) {
        return -1;
      }
    }
    int headers = 0;
    int even = 0;
    Map<Integer, Integer> rowsOfWidth = new HashMap<>();
    for (Line line : first) {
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
    return text.charset() + ", separated by " + DELIMITER_NAMES.get(DELIMITERS.indexOf(delimiter));
  }

  @Override
  public char delimiter() {
    return delimiter;
  }

  @Override
  public boolean mayExceedLimits() {
    return mostRows() > InputLimits.ROWS
        || (lines > MANY_LINES && longestLine > InputLimits.CELL_CHARACTERS);
  }

  @Override
  public long mostRows() {
    if (lines < 0) {
      measure();
    }
    return lines;
  }

  /** Counting bytes is far quicker than parsing, so a file over a limit is refused at once. */
  private void measure() {
    byte[] block = new byte[1 << 16];
    long ended = 0;
    long length = 0;
    try (InputStream in = text.input().bytes().open()) {
      for (int count = in.read(block); count > 0; count = in.read(block)) {
        for (int i = 0; i < count; i++) {
          if (block[i] == '\n' || block[i] == '\r') {
            ended += length > 0 ? 1 : 0;
            longestLine = Math.max(longestLine, length);
            length = 0;
          } else if (block[i] != 0) {
            length++;
          }
        }
      }
    } catch (IOException e) {
      throw text.unreadable(e);
    }
    lines = ended + 1;
  }

  @Override
  public void scan(Visitor visitor) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    int number = 1;
    try (RowGuard guard = RowGuard.open(text)) {
      for (CSVRecord record : format.parse(guard)) {
        if (!offer(visitor, line(number++, record.values()))) {
          return;
        }
        guard.rowEnded();
      }
    } catch (IOException | UncheckedIOException e) {
      throw e.getCause() instanceof CSVException ? unclosed(number) : text.unreadable(e);
    }
  }

  private Line line(int number, String[] written) {
    Cell[] cells = new Cell[written.length];
    for (int i = 0; i < cells.length; i++) {
      // Two stray quotation marks would make one cell of all the rows between them.
      if (written[i].indexOf('\n') >= 0 || written[i].indexOf('\r') >= 0) {
        if (StringUtils.countMatches(written[i], delimiter) >= cells.length - 1) {
          throw unclosed(number);
        }
      }
      cells[i] = Accidents.unescape(written[i]);
    }
    return new Line(number, Arrays.asList(cells));
  }

  private BadInputException unclosed(int row) {
    return new BadInputException(
        problem(row, FileFault.UNCLOSED_QUOTE.message(), FileFault.CLOSE_QUOTE.message()));
  }
}
