package io.stackyard.tables.reader;

import io.stackyard.message.Message;
import io.stackyard.message.Term;
import io.stackyard.tables.Column;
import io.stackyard.tables.Names;
import io.stackyard.tables.Problems;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Row;
import io.stackyard.tables.Schema;
import io.stackyard.tables.TableFault;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.container.InputFile;
import io.stackyard.tables.values.CellFault;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads the matches of headers to columns from a file of {@code table, header, column}. */
public final class ColumnMapping {
  private static final TableSpec MAPPING =
      TableSpec.required(
          "columns",
          Column.text("table").optional(),
          Column.text("header"),
          Column.text("column").mayBeBlank());

  private ColumnMapping() {}

  /** A row without a table holds for each table that has the column. */
  public static ReadOptions read(Path file, List<Schema> schemas, ReadOptions options) {
    List<TableSpec> specs = schemas.stream().flatMap(schema -> schema.tables().stream()).toList();
    Problems problems = new Problems();
    ReadOptions mapped = options;
    TableSpec named = MAPPING.alsoCalled(InputFile.of(file, file.toString()).stem());
    for (Row row : DataSetReader.read(file, Schema.of(named), options).data().rows(named)) {
      String table = row.text("table").toLowerCase(Locale.ROOT);
      String column = row.text("column").toLowerCase(Locale.ROOT);
      List<TableSpec> meant =
          specs.stream().filter(s -> table.isEmpty() || s.name().equals(table)).toList();
      List<TableSpec> having =
          meant.stream().filter(s -> column.isEmpty() || s.headers().contains(column)).toList();
      if (meant.isEmpty()) {
        refuse(row, "table", specs.stream().map(TableSpec::name), problems);
      } else if (having.isEmpty()) {
        refuse(row, "column", meant.stream().flatMap(spec -> spec.headers().stream()), problems);
      }
      for (TableSpec spec : having) {
        mapped = mapped.withColumn(spec.name(), row.text("header"), column);
      }
    }
    problems.throwIfAny();
    return mapped;
  }

  private static void refuse(Row row, String what, Stream<String> names, Problems problems) {
    List<String> known = names.distinct().toList();
    Message fix =
        Names.didYouMean(
            row.text(what), known, CellFault.USE_ONE_OF.message(String.join(", ", known)));
    problems.add(
        row,
        what,
        TableFault.UNKNOWN_IN_MAPPING.message(Names.quote(row.text(what)), Term.NOUN.of(what)),
        fix);
  }
}
