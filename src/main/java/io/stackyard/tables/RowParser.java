package io.stackyard.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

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
        problems.add(bad.at(name, text));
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
      throw new BadInputException(bad.at(column.name(), typed));
    }
  }

  private static Cell cell(String typed) throws BadCell {
    if (InputLimits.isTooLong(typed)) {
      throw BadCell.of(typed, "is longer than the limit of 1,000 characters.", "Shorten it.");
    }
    return Cell.of(Cell.Kind.LITERAL, typed);
  }

  private static CellParser parser(Column column, Cell cell, ReadOptions options) {
    Conventions conventions = new Conventions(options);
    conventions.observeDelimiter(',');
    conventions.observe(column, cell);
    return conventions.parser();
  }
}
