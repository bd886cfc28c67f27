package io.stackyard.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes tables so that they open in a spreadsheet and read back unchanged. */
public final class SheetWriter {
  private SheetWriter() {}

  public static void csv(Sheet sheet, OutputStream out) throws IOException {
    CSVPrinter csv = new CSVPrinter(new OutputStreamWriter(out, UTF_8), CSVFormat.DEFAULT);
    csv.printRecord(sheet.headers());
    csv.printRecords(sheet.rows());
    csv.flush();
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
