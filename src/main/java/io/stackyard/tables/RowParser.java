package io.stackyard.tables;

import io.stackyard.tables.values.BadCell;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.CellFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks what a person typed into a form, as a file's cells are checked. With {@link
 * ReadOptions#DEFAULT}, a cell in canonical spelling always stays as it is.
 */
public final class RowParser {
  private RowParser() {}

  /**
   * The row's cells in canonical spelling. {@link Schema#resolve} checks keys and references.
   *
   * @param typed by column, where a missing one is blank
   * @throws BadInputException with a problem for each wrong cell, naming its column
   */
  public static List<String> row(TableSpec spec, Map<String, String> typed, ReadOptions options) {
    Problems problems = new Problems();
    List<String> cells = new ArrayList<>();
    String first = typed.getOrDefault(spec.columns().get(0).name(), "");
    for (String name : spec.headers()) {
      Column column = Settings.columnAt(spec, cells.size(), first);
      String text = typed.getOrDefault(name, "");
      try {
        Cell cell = cell(text);
        cells.add(Settings.parse(parser(column, cell, options), spec, cells.size(), column, cell));
      } catch (BadCell bad) {
        problems.add(Problem.of(bad, name));
        cells.add("");
      }
    }
    problems.throwIfAny();
    return List.copyOf(cells);
  }

  /** One cell in canonical spelling, or a {@link BadInputException}. */
  public static String cell(Column column, String typed, ReadOptions options) {
    try {
      Cell cell = cell(typed);
      return parser(column, cell, options).parse(column, cell);
    } catch (BadCell bad) {
      throw new BadInputException(Problem.of(bad, column.name()));
    }
  }

  /**
   * Any code, name or remark from a route or a form, under the rule for a file's text: at most
   * 1,000 characters, and no NUL, other control character or half of a surrogate pair.
   *
   * @param field what the caller calls it, for the message
   * @return the text without surrounding spaces, which is empty for null or a blank
   * @throws BadInputException if a file could not hold it
   */
  public static String text(String field, @Nullable String typed) {
    return typed == null ? "" : cell(Column.text(field).mayBeBlank(), typed, ReadOptions.DEFAULT);
  }

  private static Cell cell(String typed) throws BadCell {
    if (InputLimits.isTooLong(typed)) {
      throw BadCell.of(typed, CellFault.TEXT_TOO_LONG.message(), CellFault.SHORTEN.message());
    }
    return Cell.of(Cell.Kind.LITERAL, typed);
  }

  private static CellParser parser(Column column, Cell cell, ReadOptions options) {
    Conventions conventions = new Conventions(options, ',');
    conventions.observe(column, cell);
    return conventions.parser(List.of(), null);
  }
}
