package io.stackyard.benchmark.tables;

import io.stackyard.tables.values.Dates;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/**
 * The baseline: splits a folder's CSV files, types their ISO dates, keeps the rows and checks
 * nothing.
 */
public final class BareRead {
  private BareRead() {}

  /** Prints the seconds. */
  public static void main(String[] args) throws IOException {
    long start = System.nanoTime();
    List<Object[]> rows = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of(args[0]))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".csv")).toList()) {
        try (Reader in = Files.newBufferedReader(file)) {
          for (CSVRecord record : CSVFormat.DEFAULT.parse(in)) {
            Object[] cells = new Object[record.size()];
            Arrays.setAll(cells, i -> typed(record.get(i)));
            rows.add(cells);
          }
        }
      }
    }
    System.out.println(rows.isEmpty() ? Double.NaN : (System.nanoTime() - start) / 1e9);
  }

  private static Object typed(String cell) {
    return !Dates.isIso(cell)
        ? cell
        : cell.contains("T") ? LocalDateTime.parse(cell) : LocalDate.parse(cell);
  }
}
