package io.stackyard.benchmark.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.ChildJvm;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.benchmark.Suite;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.InputLimits;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
import io.stackyard.tables.reader.DataSetReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** How reading grows with the rows, and how soon a file over each limit is refused. */
public final class TablesSuite implements Suite {
  @Override
  public Map<String, String> options() {
    return Map.of("rows", "115000", "heap", "512m");
  }

  @Override
  public void run(Arguments arguments, PrintStream out) throws IOException {
    MarkdownTable table =
        new MarkdownTable(
            out, "Input", "Bare read, s", "Reading, s", "Process CPU, s", "Peak MB", "Outcome");
    for (Path input : arguments.cases().isEmpty() ? generate(arguments) : arguments.cases()) {
      ChildJvm child =
          ChildJvm.run(arguments.text("heap"), TablesSuite.class, List.of(input.toString()));
      String[] said = (child.status() == 0 ? child.out() : "NaN failed").strip().split(" ", 2);
      table.row(
          input.getFileName(),
          Files.isDirectory(input) && said[1].endsWith(" rows")
              ? Double.parseDouble(
                  ChildJvm.run(arguments.text("heap"), BareRead.class, List.of(input.toString()))
                      .out())
              : "",
          Double.parseDouble(said[0]),
          child.usage().cpuSeconds(),
          Math.rint(child.usage().peakMegabytes()),
          said[1]);
    }
  }

  /** Runs in the child, and prints the seconds and the outcome. */
  public static void main(String[] args) {
    long start = System.nanoTime();
    String outcome;
    try {
      DataSet data = DataSetReader.read(Path.of(args[0]), StackTables.SCHEMA);
      outcome =
          data.tables().values().stream().mapToInt(each -> each.rows().size()).sum() + " rows";
    } catch (BadInputException refused) {
      outcome = refused.problems().get(0).cause().text();
    }
    System.out.println((System.nanoTime() - start) / 1e9 + " " + outcome);
  }

  private static List<Path> generate(Arguments arguments) throws IOException {
    Path folder = arguments.scratch();
    int rows = arguments.whole("rows");
    IntFunction<String> usual =
        i -> LocalDate.of(2026, 1, 1).plusDays(i % 365) + ",P" + i % 5003 + "," + i % 199;
    String wide = "2026-03-02," + "p".repeat(986) + ",1";
    return List.of(
        storage(folder, "rows", rows, usual),
        storage(folder, "ten-times-the-rows", 10 * rows, usual),
        workbook(folder, "rows"),
        storage(folder, "too-many-rows", InputLimits.ROWS + 1, i -> "2026-03-02,P" + i + ",1"),
        storage(folder, "large-file", 100_001, i -> wide),
        storage(folder, "long-cell", 1, i -> "p".repeat(50_000_000)),
        storage(folder, "large-quantity", 1, i -> "2026-03-02,p,1000001"),
        zipOverTheLimit(folder.resolve("large.zip")));
  }

  private static Path storage(Path parent, String name, int rows, IntFunction<String> line)
      throws IOException {
    Path folder = Files.createDirectory(parent.resolve(name));
    try (Writer out = Files.newBufferedWriter(folder.resolve("storage.csv"), UTF_8)) {
      out.write("date,product,columns\n");
      for (int i = 0; i < rows; i++) {
        out.write(line.apply(i) + "\n");
      }
    }
    return folder;
  }

  private static Path workbook(Path parent, String name) throws IOException {
    Path file = parent.resolve(name + ".xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      SheetWriter.xlsx(
          List.of(
              Sheet.of(
                  DataSetReader.read(parent.resolve(name), StackTables.SCHEMA)
                      .table(StackTables.STORAGE))),
          out);
    }
    return file;
  }

  private static Path zipOverTheLimit(Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("storage.csv"));
      byte[] block = new byte[1_000_000];
      for (long size = 0; size <= InputLimits.UNPACKED_BYTES; size += block.length) {
        zip.write(block);
      }
    }
    return file;
  }
}
