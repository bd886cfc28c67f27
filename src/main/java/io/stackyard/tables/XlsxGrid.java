package io.stackyard.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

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
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** One sheet of an XLSX workbook, streamed. */
final class XlsxGrid extends Grid {
  private static final Pattern FROM_1904 = Pattern.compile("date1904\\s*=\\s*[\"'](1|true)");

  private final org.dhatim.fastexcel.reader.Sheet source;
  private final boolean from1904;
  private final boolean huge;

  private XlsxGrid(
      String file, org.dhatim.fastexcel.reader.Sheet source, boolean from1904, boolean huge) {
    super(file, source.getName());
    this.source = source;
    this.from1904 = from1904;
    this.huge = huge;
  }

  static List<Grid> open(
      Path path, String name, ZipFile zip, long mostRows, List<Closeable> opened) {
    try {
      boolean from1904 = countsFrom1904(zip);
      ReadableWorkbook book = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true));
      opened.add(book);
      return book.getSheets()
          .<Grid>map(sheet -> new XlsxGrid(name, sheet, from1904, mostRows > InputLimits.ROWS))
          .toList();
    } catch (IOException | RuntimeException e) {
      throw Archives.damaged(name);
    }
  }

  /** The library's own answer misses the {@code date1904="1"} that Excel writes. */
  private static boolean countsFrom1904(ZipFile zip) throws IOException {
    for (ZipEntry entry : zip.stream().filter(e -> e.getName().endsWith("workbook.xml")).toList()) {
      try (InputStream in = zip.getInputStream(entry)) {
        if (FROM_1904.matcher(new String(in.readNBytes(1 << 16), UTF_8)).find()) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  String format() {
    return WorkbookNumbers.describe("XLSX", from1904);
  }

  @Override
  boolean mayExceedLimits() {
    return huge;
  }

  @Override
  void scan(Visitor visitor) {
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = source.openStream()) {
      Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
      for (Line line = next(rows); line != null; line = next(rows)) {
        if (!offer(visitor, line.number(), line.cells())) {
          return;
        }
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw Archives.damaged(file);
    }
  }

  private @Nullable Line next(Iterator<org.dhatim.fastexcel.reader.Row> rows) {
    if (!rows.hasNext()) {
      return null;
    }
    org.dhatim.fastexcel.reader.Row row = rows.next();
    List<Cell> cells = new ArrayList<>(row.getCellCount());
    for (org.dhatim.fastexcel.reader.Cell cell : row) {
      cells.add(cell == null ? Cell.BLANK : convert(cell));
    }
    return new Line(row.getRowNum(), cells);
  }

  private Cell convert(org.dhatim.fastexcel.reader.Cell cell) {
    Object value = cell.getValue();
    if (cell.getType() == org.dhatim.fastexcel.reader.CellType.ERROR) {
      return new Cell(Cell.Kind.ERROR, requireNonNullElse(cell.getRawValue(), "#VALUE!"));
    }
    if (value instanceof Number number) {
      int formatId = requireNonNullElse(cell.getDataFormatId(), 0);
      return WorkbookNumbers.cell(
          number.doubleValue(), formatId, cell.getDataFormatString(), from1904);
    }
    if (value == null) {
      return cell.getFormula() == null
          ? Cell.BLANK
          : new Cell(Cell.Kind.ERROR, "=" + cell.getFormula());
    }
    return WorkbookNumbers.text(value.toString(), cell.getDataFormatString());
  }
}
