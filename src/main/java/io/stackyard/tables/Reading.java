package io.stackyard.tables;

import io.stackyard.tables.values.DateOrder;
import io.stackyard.tables.values.DecimalMark;
import io.stackyard.tables.values.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The tables that a source held, and how they were read.
 *
 * @param dateOrder {@code AUTO} if nothing showed it and no date needed it
 * @param decimalMark likewise
 */
public record Reading(
    DataSet data,
    List<TableFile> files,
    List<Ignored> ignored,
    DateOrder dateOrder,
    DecimalMark decimalMark) {

  /**
   * How one table was read.
   *
   * @param format such as {@code UTF-8, separated by semicolons}
   * @param headers the header that stood for each column
   * @param absentColumns the optional columns that it lacks
   */
  public record TableFile(
      String table,
      String file,
      String sheet,
      String format,
      int headerRow,
      int rows,
      Map<String, String> headers,
      List<String> ignoredHeaders,
      List<String> absentColumns) {
    public String place() {
      return Problem.place(file, sheet);
    }
  }

  /** A file or sheet that may hold a table, but was not read. */
  public record Ignored(String file, String sheet, String reason) {
    public String message() {
      return Problem.place(file, sheet) + " was not read: " + reason;
    }
  }

  /** What was accepted or left out, though it may not be what was meant. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    ignored.forEach(each -> warnings.add(each.message()));
    for (TableFile file : files) {
      for (String column : file.absentColumns()) {
        Names.nearest(column, file.ignoredHeaders())
            .map(
                header -> "the header \"" + header + "\" was ignored. Did you mean " + column + "?")
            .ifPresent(doubt -> warnings.add(file.place() + ": " + doubt));
      }
    }
    data.tables().values().stream()
        .flatMap(table -> table.spec().columns().stream())
        .flatMap(column -> Stream.ofNullable(column.reference()))
        .flatMap(reference -> spelledTwoWays(reference).stream())
        .distinct()
        .forEach(warnings::add);
    return warnings;
  }

  /** A class or department is named anew in each row, so a slip in case would split it in two. */
  private Optional<String> spelledTwoWays(Column.Reference reference) {
    Table table = data.tables().get(reference.table());
    if (table == null || table.spec().key().equals(List.of(reference.column()))) {
      return Optional.empty();
    }
    Map<String, String> byCase = new HashMap<>();
    for (Row row : table.rows()) {
      String name = row.text(reference.column());
      String first = byCase.computeIfAbsent(Spelling.caseless(name), key -> name);
      if (!first.equals(name)) {
        String cause = Names.quote(name) + " and " + Names.quote(first) + " count as two names.";
        return Optional.of(
            row.problem(reference.column(), cause, "Spell them alike if they are one.").message());
      }
    }
    return Optional.empty();
  }
}
