package io.stackyard.tables;

import io.stackyard.tables.values.BadCell;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.CellFault;
import io.stackyard.tables.values.Spelling;
import java.util.List;
import java.util.Optional;

/** The rows of a {@code setting, value} table, where each setting has a type of its own. */
public final class Settings {
  public static final int NAME = 0;
  public static final int VALUE = 1;

  private Settings() {}

  public static Optional<Column> find(TableSpec spec, String name) {
    String folded = Spelling.fold(name);
    for (Column setting : spec.settings()) {
      if (Spelling.fold(setting.name()).equals(folded)
          || setting.aliases().stream().anyMatch(alias -> Spelling.fold(alias).equals(folded))) {
        return Optional.of(setting);
      }
    }
    return Optional.empty();
  }

  /** The type of a cell in a row whose first cell is given. */
  public static Column columnAt(TableSpec spec, int index, String firstCell) {
    Column column = spec.columns().get(index);
    return index == VALUE && !spec.settings().isEmpty()
        ? find(spec, firstCell).orElse(column)
        : column;
  }

  public static BadCell unknown(TableSpec spec, String name) {
    List<String> known = spec.settings().stream().map(Column::name).toList();
    return BadCell.of(
        name,
        CellFault.NOT_A_SETTING.message(),
        Names.didYouMean(name, known, CellFault.USE_ONE_OF.message(String.join(", ", known))));
  }

  /** Parses any cell of any table, and knows a setting's name by its other spellings. */
  public static String parse(CellParser parser, TableSpec spec, int index, Column column, Cell cell)
      throws BadCell {
    String text = parser.parse(column, cell);
    if (index != NAME || spec.settings().isEmpty()) {
      return text;
    }
    return find(spec, text).orElseThrow(() -> unknown(spec, text)).name();
  }
}
