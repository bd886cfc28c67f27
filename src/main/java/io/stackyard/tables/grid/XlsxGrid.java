package io.stackyard.tables.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.stackyard.tables.BadInputException;
import io.stackyard.tables.InputLimits;
import io.stackyard.tables.values.Cell;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** One sheet of an XLSX workbook, streamed. */
final class XlsxGrid extends Grid {
  private record Book(boolean from1904, boolean uncalculated, boolean huge) {}

  private final Sheet source;
  private final Book book;

  private XlsxGrid(String file, Sheet source, Book book) {
    super(file, source.getName());
    this.source = source;
    this.book = book;
  }

  static List<Grid> open(
      Path path, String name, ZipFile zip, long mostRows, List<Closeable> opened) {
    try {
      Book traits =
          new Book(
              isSet(zip, "date1904"), isSet(zip, "fullCalcOnLoad"), mostRows > InputLimits.ROWS);
      ReadableWorkbook book = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true));
      opened.add(book);
      return book.getSheets().<Grid>map(sheet -> new XlsxGrid(name, sheet, traits)).toList();
    } catch (IOException | RuntimeException e) {
      throw unreadable(name);
    }
  }

  /** Reads a flag of the workbook, which Excel writes as 1 and LibreOffice as true. */
  private static boolean isSet(ZipFile zip, String flag) throws IOException {
    Pattern set = Pattern.compile(flag + "\\s*=\\s*[\"'](1|true)");
    for (ZipEntry entry : zip.stream().filter(e -> e.getName().endsWith("workbook.xml")).toList()) {
      try (InputStream in = zip.getInputStream(entry)) {
        if (set.matcher(new String(in.readNBytes(1 << 16), UTF_8)).find()) {
          return true;
        }
      }
    }
    return false;
  }

  private static BadInputException unreadable(String file) {
    return BadInputException.inFile(
        file,
        "it is damaged, or in the strict form of XLSX.",
        "Open it in a spreadsheet, and save it as an ordinary workbook.");
  }

  @Override
  public String format() {
    return WorkbookNumbers.describe("XLSX", book.from1904());
  }

  @Override
  public boolean mayExceedLimits() {
    return book.huge();
  }

  @Override
  public void scan(Visitor visitor) {
    try (Stream<Row> stream = source.openStream()) {
      Iterator<Row> rows = stream.iterator();
      for (Line line = next(rows); line != null; line = next(rows)) {
        if (!offer(visitor, line.number(), line.cells())) {
          return;
        }
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw unreadable(file);
    }
  }

  private @Nullable Line next(Iterator<Row> rows) {
    if (!rows.hasNext()) {
      return null;
    }
    Row row = rows.next();
    List<Cell> cells = new ArrayList<>(row.getCellCount());
    for (org.dhatim.fastexcel.reader.Cell cell : row) {
      cells.add(cell == null ? Cell.BLANK : convert(cell));
    }
    return new Line(row.getRowNum(), cells);
  }

  private Cell convert(org.dhatim.fastexcel.reader.Cell cell) {
    Object value = cell.getValue();
    if (cell.getType() == CellType.ERROR) {
      return new Cell(Cell.Kind.ERROR, requireNonNullElse(cell.getRawValue(), "#VALUE!"));
    }
    if (value instanceof Number number) {
      int formatId = requireNonNullElse(cell.getDataFormatId(), 0);
      return WorkbookNumbers.cell(
          number.doubleValue(), formatId, cell.getDataFormatString(), book.from1904());
    }
    if (value == null) {
      // A formula that gave "" looks like one that was never calculated, but for the workbook's
      // flag.
      boolean unknown =
          cell.getFormula() != null && (book.uncalculated() || cell.getRawValue() == null);
      return unknown ? new Cell(Cell.Kind.ERROR, "=" + cell.getFormula()) : Cell.BLANK;
    }
    return Cell.of(Cell.Kind.LITERAL, value.toString());
  }
}
