package io.stackyard.tables.grid;

import static java.util.Objects.requireNonNullElse;

import com.github.pjfanning.xlsx.impl.StreamingCell;
import io.stackyard.tables.InputLimits;
import io.stackyard.tables.container.Archives;
import io.stackyard.tables.values.Accidents;
import io.stackyard.tables.values.Cell;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** One sheet of an XLS or XLSX workbook. */
final class SheetGrid extends Grid {
  /**
   * @param uncalculated whether its formulas are marked as never worked out
   */
  record Book(String file, String kind, WorkbookNumbers numbers, boolean uncalculated) {}

  private final Book book;
  private final Sheet source;
  private final Archives.Part part;
  private @Nullable List<CellRangeAddress> regions;

  SheetGrid(Book book, Sheet source, Archives.Part part) {
    super(book.file(), source.getSheetName());
    this.book = book;
    this.source = source;
    this.part = part;
  }

  @Override
  public String format() {
    return book.kind()
        + " workbook"
        + (book.numbers().from1904 ? ", with dates counted from 1904" : "");
  }

  @Override
  public boolean isHidden() {
    Workbook whole = source.getWorkbook();
    return whole.isSheetHidden(whole.getSheetIndex(source))
        || whole.isSheetVeryHidden(whole.getSheetIndex(source));
  }

  @Override
  public long mostRows() {
    return part.rows();
  }

  @Override
  public boolean mayExceedLimits() {
    return part.rows() > InputLimits.ROWS;
  }

  @Override
  public void scan(Visitor visitor) {
    Merges merges = new Merges();
    for (CellRangeAddress range : guarded(this::regions)) {
      merges.add(
          new Merges.Region(
              range.getFirstColumn(), range.getFirstRow() + 1, range.getLastRow() + 1));
    }
    Iterator<Row> rows = guarded(source::rowIterator);
    boolean wanted = true;
    while (wanted && guarded(rows::hasNext)) {
      wanted = offer(visitor, guarded(() -> line(rows.next(), merges)));
    }
  }

  /** POI says by any of many exceptions that a workbook is broken. */
  private <T> T guarded(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (RuntimeException e) {
      throw Archives.damaged(file);
    }
  }

  /** In XLSX they stand behind the rows, so a sheet that has any is read twice. */
  private List<CellRangeAddress> regions() {
    if (regions == null) {
      if (part.hasMerges()) {
        source.rowIterator().forEachRemaining(row -> {});
      }
      regions = source.getMergedRegions();
    }
    return regions;
  }

  private Line line(Row row, Merges merges) {
    List<Cell> cells = new ArrayList<>();
    row.forEach(cell -> put(cells, cell.getColumnIndex(), convert(cell)));
    return merges.line(row.getRowNum() + 1, cells);
  }

  private Cell convert(org.apache.poi.ss.usermodel.Cell cell) {
    CellType type = cell.getCellType();
    return type == CellType.FORMULA ? result(cell) : value(cell, type);
  }

  /** Programs that cannot calculate save a formula with nothing, or with 0. */
  private Cell result(org.apache.poi.ss.usermodel.Cell cell) {
    CellType type = cell.getCachedFormulaResultType();
    Cell saved = value(cell, type);
    if (saved.isBlank()
        ? type != CellType.STRING || book.uncalculated()
        : book.uncalculated() && saved.text().equals("0")) {
      return new Cell(Cell.Kind.ERROR, "=" + cell.getCellFormula());
    }
    return Accidents.isFailedFormula(saved.text())
        ? new Cell(Cell.Kind.ERROR, saved.text())
        : saved;
  }

  private Cell value(org.apache.poi.ss.usermodel.Cell cell, CellType type) {
    return switch (type) {
      case NUMERIC -> number(cell);
      case STRING -> Cell.of(Cell.Kind.LITERAL, text(cell));
      case BOOLEAN -> new Cell(Cell.Kind.TEXT, Boolean.toString(cell.getBooleanCellValue()));
      case ERROR ->
          new Cell(
              Cell.Kind.ERROR,
              cell instanceof StreamingCell
                  ? cell.getStringCellValue().replace("ERROR: ", "").strip()
                  : FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> Cell.BLANK;
    };
  }

  /** Only rich text, which is slow, undoes an escape such as {@code _x000D_}. */
  private static String text(org.apache.poi.ss.usermodel.Cell cell) {
    String plain = cell.getStringCellValue();
    return plain.contains("_x") ? cell.getRichStringCellValue().getString() : plain;
  }

  private Cell number(org.apache.poi.ss.usermodel.Cell cell) {
    CellStyle style = cell.getCellStyle();
    if (cell instanceof StreamingCell) {
      // It gives 0 for an empty value. Without styles, its text is a number or an ISO date.
      String text = cell.getStringCellValue();
      if ((text.isEmpty() && cell.getNumericCellValue() == 0)
          || (style == null && !NumberUtils.isCreatable(text))) {
        return Cell.of(Cell.Kind.DATE, text);
      }
    }
    return style == null
        ? book.numbers().cell(cell.getNumericCellValue(), 0, "")
        : book.numbers()
            .cell(
                cell.getNumericCellValue(),
                style.getDataFormat(),
                requireNonNullElse(style.getDataFormatString(), ""));
  }
}
