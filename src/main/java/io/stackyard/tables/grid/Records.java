package io.stackyard.tables.grid;

import io.stackyard.tables.InputLimits;
import io.stackyard.tables.values.Accidents;
import io.stackyard.tables.values.Cell;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits delimited text into records, by RFC 4180 where the text keeps to it. Many systems quote
 * nothing, so a quotation mark that opens no proper cell is plain text. A CSV library would refuse
 * such a file, or swallow the rows up to the next mark.
 */
final class Records {
  private static final int NEVER = -1;
  private static final int BEYOND = -2;

  private final BufferedReader in;
  private final char delimiter;
  private final List<String> ahead = new ArrayList<>();
  private String text = "";
  private int width;

  Records(Reader in, char delimiter) {
    this.in = new BufferedReader(in);
    this.delimiter = delimiter;
  }

  /** The next record, or null at the end. */
  @Nullable List<Cell> next() throws IOException {
    String line = ahead.isEmpty() ? in.readLine() : ahead.remove(0);
    if (line == null) {
      return null;
    }
    text = line;
    List<Cell> cells = new ArrayList<>(width);
    for (int at = 0; at <= text.length(); ) {
      at = cell(at, cells) + 1;
    }
    width = cells.size() > 1 ? cells.size() : width;
    return cells;
  }

  /** Adds the cell that starts here, and tells where it ends. */
  private int cell(int start, List<Cell> cells) throws IOException {
    int first = afterSpaces(text, start);
    int end = endOfPlain(first);
    if (first == text.length() || text.charAt(first) != '"') {
      cells.add(Accidents.unescape(text.substring(first, end)));
      return end;
    }
    boolean ditto = afterSpaces(text, first + 1) == end;
    boolean fillsRow = cells.size() + plainWidth(text, first) == width;
    int close = closing(text, first + 1);
    if (close == BEYOND && join(fillsRow && (ditto || width > 2))) {
      close = closing(text, first + 1);
    } else if (ditto && fillsRow) {
      close = NEVER;
    }
    if (close < 0) {
      String plain = text.substring(first, end);
      cells.add(Cell.of(plain.indexOf('"', 1) < 0 ? Cell.Kind.UNCLOSED : Cell.Kind.TEXT, plain));
      return end;
    }
    cells.add(Accidents.unescape(text.substring(first + 1, close).replace("\"\"", "\"")));
    return afterSpaces(text, close + 1);
  }

  /**
   * Appends the lines up to the mark that closes the open cell, if there is one.
   *
   * @param whole whether the present line is a whole row as it stands
   */
  private boolean join(boolean whole) throws IOException {
    for (int i = 0, length = 0; length <= 2 * InputLimits.CELL_CHARACTERS; i++) {
      if (i == ahead.size()) {
        String more = in.readLine();
        if (more == null) {
          return false;
        }
        ahead.add(more);
      }
      String line = ahead.get(i);
      int close = closing(line, 0);
      if (close == NEVER || (whole && plainWidth(line, 0) >= width)) {
        return false;
      }
      if (close >= 0) {
        List<String> taken = ahead.subList(0, i + 1);
        text += "\n" + String.join("\n", taken);
        taken.clear();
        return true;
      }
      length += line.length() + 1;
    }
    return false;
  }

  /** Where the first single mark stands, if it ends a cell. */
  private int closing(String line, int from) {
    for (int at = line.indexOf('"', from); at >= 0; at = line.indexOf('"', at + 2)) {
      if (!line.startsWith("\"", at + 1)) {
        int next = afterSpaces(line, at + 1);
        return next == line.length() || line.charAt(next) == delimiter ? at : NEVER;
      }
    }
    return BEYOND;
  }

  private int endOfPlain(int from) {
    int end = text.indexOf(delimiter, from);
    return end < 0 ? text.length() : end;
  }

  /** The number of cells from here on, if no mark quotes anything. It stops past a whole row. */
  private int plainWidth(String line, int from) {
    int cells = 1;
    for (int at = line.indexOf(delimiter, from);
        at >= 0 && cells <= Math.min(width, Grid.MOST_COLUMNS);
        at = line.indexOf(delimiter, at + 1)) {
      cells++;
    }
    return cells;
  }

  private int afterSpaces(String line, int from) {
    int at = from;
    while (at < line.length()
        && line.charAt(at) != delimiter
        && Character.isWhitespace(line.charAt(at))) {
      at++;
    }
    return at;
  }
}
