package io.stackyard.tables.columns;

import io.stackyard.message.Message;
import io.stackyard.tables.Column;
import io.stackyard.tables.KnownCodes;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.container.InputFile;
import io.stackyard.tables.grid.Grid;
import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.Spelling;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file or sheet for which no table was found.
 *
 * @param grid null if it could not be opened
 * @param broken whether it is of a kind that holds tables, and could not be opened
 */
record Unread(InputFile file, @Nullable Grid grid, Message reason, boolean broken) {
  String sheet() {
    return grid == null ? "" : grid.sheet;
  }

  /** Whether anyone would wonder why it was not read. */
  boolean isWorthAWord(TableNames names) {
    String name = Spelling.fold(sheet().isEmpty() ? file.stem() : sheet());
    return !Set.of("readme", "license").contains(name)
        && (grid != null
            || broken
            || file.ending().equals("zip")
            || !names.mentioned(file.stem()).isEmpty());
  }

  /**
   * Whether it may hold the inventory, by its name, its headers or its values.
   *
   * @param header its best header for that table, if it could be opened
   */
  boolean mayHold(
      TableSpec inventory, @Nullable Header header, TableNames names, KnownCodes known) {
    if (header == null) {
      return broken
          || names.numbered(file.stem()).filter(inventory::equals).isPresent()
          || (file.ending().equals("zip") && names.mentioned(file.stem()).contains(inventory));
    }
    List<Grid.Line> lines = header.grid.head();
    if (isPlan(header)) {
      return false;
    }
    boolean named = names.mentioned(sheet().isEmpty() ? file.stem() : sheet()).contains(inventory);
    boolean nearlyComplete =
        header.matched() > 2 && header.missing().size() == 1 && !isPlace(header.missing().get(0));
    List<Set<String>> codes =
        inventory.columns().stream()
            .filter(column -> column.reference() != null)
            .map(column -> known.inUse(column, table -> true))
            .toList();
    long tableLike =
        lines.stream()
            .filter(line -> line.filled() > 2 && line.cells().stream().anyMatch(Unread::isNumber))
            .count();
    long familiar =
        lines.stream()
            .filter(
                line -> line.filled() > 2 && codes.stream().allMatch(each -> holdsOne(line, each)))
            .count();
    return nearlyComplete || (tableLike > 0 && (named || 3 * familiar >= lines.size()));
  }

  private static boolean isPlan(Header header) {
    return header.line.cells().stream()
        .anyMatch(cell -> header.spec.exports().foreignHeaders().contains(cell.text()));
  }

  private static boolean isPlace(Column column) {
    return column.reference() != null && column.reference().strict();
  }

  private static boolean isNumber(Cell cell) {
    return !cell.isBlank() && Character.isDigit(cell.text().charAt(0));
  }

  private static boolean holdsOne(Grid.Line line, Set<String> codes) {
    return line.cells().stream().anyMatch(cell -> Contest.isKnown(cell, codes));
  }
}
