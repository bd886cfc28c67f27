package io.stackyard.tables.grid;

import io.stackyard.tables.Problem;
import io.stackyard.tables.values.Cell;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of one text file or one sheet, which can be streamed more than once. */
public abstract class Grid {
  /** The header is among this many filled rows from the top. */
  public static final int HEAD_ROWS = 50;

  /** A row with at least one filled cell. */
  public record Line(int number, List<Cell> cells) {
    public Cell cell(int index) {
      return index >= 0 && index < cells.size() ? cells.get(index) : Cell.BLANK;
    }

    public int filled() {
      int filled = 0;
      for (Cell cell : cells) {
        filled += cell.isBlank() ? 0 : 1;
      }
      return filled;
    }
  }

  /** Takes lines until it returns false. */
  public interface Visitor {
    boolean visit(Line line);
  }

  public final String file;
  public final String sheet;
  private @Nullable List<Line> head;

  public Grid(String file, String sheet) {
    this.file = file;
    this.sheet = sheet;
  }

  public abstract String format();

  /** What separates the cells of a text file, and else 0. */
  public char delimiter() {
    return 0;
  }

  /** Visits each row that is not blank, or throws {@link BadInputException}. */
  public abstract void scan(Visitor visitor);

  /** Whether it is so large that it should be held to the limits before any row is kept. */
  public boolean mayExceedLimits() {
    return false;
  }

  public List<Line> head() {
    if (head == null) {
      List<Line> lines = new ArrayList<>();
      scan(line -> lines.add(line) && lines.size() < HEAD_ROWS);
      head = lines;
    }
    return head;
  }

  public static boolean offer(Visitor visitor, int number, List<Cell> cells) {
    Line line = new Line(number, cells);
    return line.filled() == 0 || visitor.visit(line);
  }

  public Problem problem(int row, String cause, String fix) {
    return new Problem(file, sheet, row, "", "", cause, fix);
  }
}
