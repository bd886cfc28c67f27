package io.stackyard.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.tables.values.Accidents;
import io.stackyard.tables.values.Numbers;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * Writes tables so that they open in a spreadsheet and read back unchanged. No stream is closed.
 */
public final class SheetWriter {
  private SheetWriter() {}

  /** UTF-8 without a byte-order mark, as programs expect it. */
  public static void csv(Sheet sheet, OutputStream out) throws IOException {
    CSVPrinter csv =
        new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, UTF_8)), CSVFormat.DEFAULT);
    csv.printRecord(sheet.headers().stream().map(Accidents::escape).toList());
    for (List<Object> row : sheet.rows()) {
      for (Object cell : row) {
        csv.print(cell instanceof Number ? text(cell) : Accidents.escape(text(cell)));
      }
      csv.println();
    }
    csv.flush();
  }

  /** With the byte-order mark, without which Excel garbles accents. */
  public static void csvForExcel(Sheet sheet, OutputStream out) throws IOException {
    out.write(new byte[] {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF});
    csv(sheet, out);
  }

  /** One workbook with all the sheets. */
  public static void xlsx(List<Sheet> sheets, OutputStream out) throws IOException {
    XlsxWriter.write(sheets, out);
  }

  static String text(Object cell) {
    if (cell instanceof Boolean yes) {
      return yes ? "yes" : "no";
    }
    if (cell instanceof LocalDateTime time) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time.withNano(0));
    }
    if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
      return Numbers.unmistakable(new BigDecimal(number.toString()));
    }
    return cell.toString();
  }

  /** A zip with one CSV file for each sheet. */
  public static void zip(List<Sheet> sheets, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    for (Sheet sheet : sheets) {
      zip.putNextEntry(new ZipEntry(sheet.name() + ".csv"));
      csv(sheet, zip);
    }
    zip.finish();
  }

  /** One CSV file for each sheet. */
  public static void folder(List<Sheet> sheets, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Sheet sheet : sheets) {
      try (OutputStream out = Files.newOutputStream(folder.resolve(sheet.name() + ".csv"))) {
        csv(sheet, out);
      }
    }
  }
}
