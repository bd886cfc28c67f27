package io.stackyard.tables;

import io.stackyard.tables.values.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook with real dates and numbers, in which text is formatted as text. */
final class XlsxWriter {
  private static final int EXCEL_ROWS = 1_048_576;
  private static final int FLUSH_ROWS = 2_000;
  private static final int WIDEST = 60;

  private XlsxWriter() {}

  static void write(List<Sheet> sheets, OutputStream out) throws IOException {
    for (Sheet sheet : sheets) {
      if (sheet.rows().size() >= EXCEL_ROWS) {
        throw BadInputException.inFile(
            sheet.name(), FileFault.TOO_LONG_FOR_WORKBOOK.message(), FileFault.WRITE_CSV.message());
      }
    }
    Workbook book = new Workbook(out, "Stackyard", null);
    for (Sheet sheet : sheets) {
      write(sheet, book.newWorksheet(sheet.name()));
    }
    book.finish();
  }

  private static void write(Sheet sheet, Worksheet page) throws IOException {
    page.freezePane(0, 1);
    for (int c = 0; c < sheet.headers().size(); c++) {
      page.value(0, c, sheet.headers().get(c));
      page.style(0, c).bold().set();
      page.width(c, width(sheet, c));
      if (sheet.codes().contains(sheet.headers().get(c))) {
        page.style(c).format("@").set();
      }
    }
    int r = 0;
    for (List<Object> row : sheet.rows()) {
      r++;
      for (int c = 0; c < row.size(); c++) {
        put(page, r, c, row.get(c));
      }
      if (r % FLUSH_ROWS == 0) {
        page.flush();
      }
    }
    page.finish();
  }

  private static int width(Sheet sheet, int column) {
    int longest =
        sheet.rows().stream()
            .limit(200)
            .filter(row -> column < row.size())
            .mapToInt(row -> SheetWriter.text(row.get(column)).length())
            .reduce(sheet.headers().get(column).length(), Math::max);
    return Math.min(WIDEST, longest + 3);
  }

  private static void put(Worksheet page, int r, int c, Object cell) {
    if (cell instanceof LocalDate date) {
      page.value(r, c, date);
      page.style(r, c).format("yyyy-mm-dd").set();
    } else if (cell instanceof LocalDateTime time) {
      page.value(r, c, time);
      page.style(r, c).format("yyyy-mm-dd hh:mm:ss").set();
    } else if (cell instanceof Number number
        && Double.isFinite(number.doubleValue())
        && survivesExcel(number)) {
      page.value(r, c, new BigDecimal(number.toString()));
    } else if (!cell.equals("")) {
      // Readers take _x000D_ for an escape, unless its first character is itself escaped.
      page.value(r, c, SheetWriter.text(cell).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
      page.style(r, c).format("@").set();
    }
  }

  /** A table's decimal must read back digit for digit, while a computed double may be rounded. */
  private static boolean survivesExcel(Number number) {
    return !(number instanceof BigDecimal exact) || exact.precision() <= Numbers.EXCEL_DIGITS;
  }
}
