package io.stackyard.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a folder or a zip of CSV files. */
public final class DataSetReader {
  private DataSetReader() {}

  /** The tables that are there, with their cells checked. {@link Schema#resolve} does the rest. */
  public static DataSet read(Path source, Schema schema) {
    try {
      if (Files.isDirectory(source)) {
        return readFolder(source, schema);
      }
      try (var zip = java.nio.file.FileSystems.newFileSystem(source)) {
        return readFolder(zip.getPath("/"), schema);
      }
    } catch (IOException e) {
      throw new BadInputException(Problem.inFile(source.toString(), "it cannot be read.", ""));
    }
  }

  private static DataSet readFolder(Path folder, Schema schema) throws IOException {
    List<Table> tables = new ArrayList<>();
    for (TableSpec spec : schema.tables()) {
      Path file = folder.resolve(spec.name() + ".csv");
      if (Files.exists(file)) {
        Origin origin = new Origin(spec, spec.name() + ".csv", "");
        List<Row> rows = new ArrayList<>();
        try (CSVParser csv =
            CSVParser.parse(file, UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
          for (CSVRecord line : csv) {
            List<String> cells =
                spec.columns().stream()
                    .map(c -> line.isSet(c.name()) ? line.get(c.name()) : "")
                    .toList();
            rows.add(new Row(origin, rows.size() + 2, cells));
          }
        }
        tables.add(new Table(spec, rows));
      }
    }
    return DataSet.of(tables);
  }
}
