package io.stackyard.tables.reader;

import io.stackyard.tables.Allowance;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Problems;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Reading;
import io.stackyard.tables.Recipient;
import io.stackyard.tables.Schema;
import io.stackyard.tables.Settings;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.columns.Header;
import io.stackyard.tables.columns.HeaderText;
import io.stackyard.tables.columns.Placement;
import io.stackyard.tables.columns.Vocabulary;
import io.stackyard.tables.grid.Source;
import io.stackyard.tables.values.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Reads a folder, a zip, a workbook or one CSV file. A file's content tells its type. */
public final class DataSetReader {
  private static final int COMPLETE_TABLE = 100;

  private DataSetReader() {}

  /** The tables that are there, with their cells checked. {@link Schema#resolve} does the rest. */
  public static DataSet read(Path source, Schema schema) {
    return read(source, schema, ReadOptions.DEFAULT).data();
  }

  public static Reading read(Path source, Schema schema, ReadOptions options) {
    return read(source, source.toString(), schema, options);
  }

  /**
   * Reads the tables that are there, of which there must be at least one.
   *
   * @param name what the user calls the source, such as an upload's file name. It stands in
   *     messages, and tells the table of a single file whose header does not.
   * @throws BadInputException with every problem
   */
  public static Reading read(Path source, String name, Schema schema, ReadOptions options) {
    return read(source, name, schema, options, Recipient.COMMAND);
  }

  /**
   * Reads as the one of several kinds that is chosen from those that fit, and opens each file once.
   */
  public static <K> Map.Entry<K, Reading> readFitting(
      Path source,
      List<K> kinds,
      Function<K, Schema> schemaOf,
      Function<List<K>, K> choose,
      ReadOptions options) {
    String name = source.toString();
    try (Source files =
        open(source, name, kinds.stream().map(schemaOf).toList(), options, Allowance.UNLIMITED)) {
      K kind = choose.apply(fitting(files, kinds, schemaOf, options));
      return Map.entry(
          kind, new Intake(schemaOf.apply(kind), options, Recipient.COMMAND).read(files, name));
    }
  }

  /** Reads files for a site. */
  public static Reading read(
      Path source, String name, Schema schema, ReadOptions options, Recipient site) {
    try (Source files = open(source, name, List.of(schema), options, site.allowance())) {
      return new Intake(schema, options, site).read(files, name);
    }
  }

  /**
   * The kinds whose schema fits the source best, judged by names and headers alone.
   *
   * @return one kind as a rule, several if the source cannot tell them apart, or none
   * @throws BadInputException if none fits and a file cannot be read
   */
  public static <K> List<K> fitting(
      Path source,
      String name,
      List<K> kinds,
      Function<K, Schema> schemaOf,
      ReadOptions options,
      Allowance allowance) {
    try (Source files =
        open(source, name, kinds.stream().map(schemaOf).toList(), options, allowance)) {
      return fitting(files, kinds, schemaOf, options);
    }
  }

  private static <K> List<K> fitting(
      Source files, List<K> kinds, Function<K, Schema> schemaOf, ReadOptions options) {
    List<K> named =
        kinds.stream()
            .filter(kind -> Placement.namesAll(files, schemaOf.apply(kind), options))
            .toList();
    if (named.size() == 1 && files.files().size() > 2) {
      return named;
    }
    List<K> best = new ArrayList<>();
    Problems refusals = new Problems();
    int most = 1;
    for (K kind : kinds) {
      Problems problems = new Problems();
      Placement placement = new Placement(files, schemaOf.apply(kind), options, problems);
      int fit = placement.headers().stream().mapToInt(parts -> fit(parts.get(0))).sum();
      if (fit > most) {
        best.clear();
        most = fit;
      }
      if (fit == most) {
        best.add(kind);
      }
      refusals = refusals.isEmpty() ? problems : refusals;
    }
    if (best.isEmpty()) {
      refusals.throwIfAny();
    }
    return best;
  }

  /** Every kind's settings have the same header, so only the settings' names tell them apart. */
  private static int fit(Header header) {
    if (header.spec.settings().isEmpty()) {
      return 1 + 2 * header.matched() + (header.isComplete() ? COMPLETE_TABLE : 0);
    }
    int place = header.placeOf(Settings.NAME);
    return (int)
        header.grid.head().stream()
            .filter(line -> Settings.find(header.spec, line.cell(place).text()).isPresent())
            .count();
  }

  private static Source open(
      Path source, String name, List<Schema> schemas, ReadOptions options, Allowance allowance) {
    Set<String> headers = new HashSet<>();
    for (Schema schema : schemas) {
      for (TableSpec spec : schema.tables()) {
        new Vocabulary(spec, options).words().forEach(headers::add);
      }
    }
    return Source.open(
        source,
        name,
        options.encoding(),
        text ->
            headers.contains(HeaderText.of(text).stem()) || headers.contains(Spelling.fold(text)),
        allowance);
  }
}
