package io.stackyard.tables.grid;

import io.stackyard.message.Message;
import io.stackyard.tables.Problem;
import io.stackyard.tables.values.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of one text file or one sheet, which can be streamed more than once. */
public abstract class Grid {
  /** The header is among this many filled rows from the top. */
  public static final int HEAD_ROWS = 50;

  /** Cells further to the right are not read, so that one stray cell cannot make each row long. */
  static final int MOST_COLUMNS = 1_024;

  /**
   * A row with at least one filled cell.
   *
   * @param merged by column, the cells above that are merged down into this row
   */
  public record Line(int number, List<Cell> cells, Map<Integer, Cell> merged) {
    public Line(int number, List<Cell> cells) {
      this(number, cells, Map.of());
    }

    public Cell cell(int index) {
      return index >= 0 && index < cells.size() ? cells.get(index) : Cell.BLANK;
    }

    /** What a person sees there: its own cell, or one that is merged down. */
    public Cell seen(int index) {
      Cell own = cell(index);
      return own.isBlank() && !merged.isEmpty() ? merged.getOrDefault(index, own) : own;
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

  Grid(String file, String sheet) {
    this.file = file;
    this.sheet = sheet;
  }

  public abstract String format();

  /** Whether it is a sheet that its workbook does not show. */
  public boolean isHidden() {
    return false;
  }

  /** What separates the cells of a text file, and else 0. */
  public char delimiter() {
    return 0;
  }

  /** Visits each row that is not blank, or throws {@link BadInputException}. */
  public abstract void scan(Visitor visitor);

  /** At least as many as it has filled rows. */
  public long mostRows() {
    long[] rows = {0};
    scan(line -> ++rows[0] > 0);
    return rows[0];
  }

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

  static boolean offer(Visitor visitor, Line line) {
    return line.filled() == 0 || visitor.visit(line);
  }

  /** Puts a cell into a row, with blanks up to it. */
  static void put(List<Cell> row, int column, Cell cell) {
    if (!cell.isBlank() && column >= 0 && column < MOST_COLUMNS) {
      while (row.size() <= column) {
        row.add(Cell.BLANK);
      }
      row.set(column, cell);
    }
  }

  public Problem problem(int row, Message cause, Message fix) {
    return new Problem(file, sheet, row, "", "", cause, fix);
  }
}
