package io.stackyard.stacks.operation.layout;

import io.stackyard.stacks.catalog.FloorTables;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.FloorFault;
import io.stackyard.stacks.model.Point;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.Names;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Row;
import io.stackyard.tables.RowParser;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a block lies, as a form has it: the mouth of its first stack, and the way and the metres
 * from one position to the next.
 *
 * @param depth blank if the stacks' far ends are not known
 */
public record Placement(
    String block, String x, String y, Heading direction, String pitch, Heading back, String depth) {
  /** As near as a form can tell the block's coordinates. Without any, its fields are blank. */
  public static Placement of(LayoutTables layout, String block) {
    List<Row> stacks = inOrder(layout, block);
    Row first = stacks.get(0);
    Row last = stacks.get(stacks.size() - 1);
    if (first.isBlank(StackColumn.X)) {
      return new Placement(block, "", "", Heading.RIGHT, "", Heading.UP, "");
    }
    Point mouth = mouth(first);
    int steps = last.whole(StackColumn.POSITION) - first.whole(StackColumn.POSITION);
    Optional<Point> far =
        Optional.of(first)
            .filter(row -> !row.isBlank(StackColumn.BACK_X))
            .map(
                row -> new Point(row.decimal(StackColumn.BACK_X), row.decimal(StackColumn.BACK_Y)));
    Heading direction = Heading.between(mouth, mouth(last));
    return new Placement(
        block,
        spelt(mouth.x()),
        spelt(mouth.y()),
        direction,
        steps == 0 ? "1" : spelt(mouth.distance(mouth(last)) / steps),
        far.map(end -> Heading.between(mouth, end))
            .orElse(direction.crosses(Heading.UP) ? Heading.UP : Heading.LEFT),
        far.map(end -> spelt(end.distance(mouth))).orElse(""));
  }

  private static List<Row> inOrder(LayoutTables layout, String block) {
    return layout.stacks(StackColumn.BLOCK, block).stream()
        .sorted(Comparator.comparingInt(row -> row.whole(StackColumn.POSITION)))
        .toList();
  }

  private static Point mouth(Row stack) {
    return new Point(stack.decimal(StackColumn.X), stack.decimal(StackColumn.Y));
  }

  private static String spelt(double metres) {
    return BigDecimal.valueOf(metres)
        .setScale(3, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** The layout with the block's stacks in a straight row. A gap in their positions stays one. */
  public LayoutTables in(LayoutTables layout) {
    if (Stream.of(x, y, pitch).anyMatch(String::isBlank)) {
      throw new BadInputException(FloorFault.PLACE_EVERY_BLOCK.message(Names.quote(block)));
    } else if (!depth.isBlank() && !back.crosses(direction)) {
      throw new BadInputException(FloorFault.BACK_ALONG_THE_ROW.message(Names.quote(block)));
    }
    Point start =
        new Point(
            metres(FloorTables.metres(StackColumn.X), x),
            metres(FloorTables.metres(StackColumn.Y), y));
    double step = metres(Column.decimal(StackColumn.PITCH).between(0.1, 100), pitch);
    double deep =
        depth.isBlank() ? 0 : metres(Column.decimal(StackColumn.DEPTH).between(0.1, 1000), depth);
    int first = inOrder(layout, block).get(0).whole(StackColumn.POSITION);
    return new LayoutTables(
        TableEdit.update(
            layout.tables(),
            StackTables.STACKS,
            StackColumn.BLOCK,
            block,
            row -> {
              Point mouth = direction.from(start, step * (row.whole(StackColumn.POSITION) - first));
              Point end = back.from(mouth, deep);
              return row.with(StackColumn.X, spelt(mouth.x()))
                  .with(StackColumn.Y, spelt(mouth.y()))
                  .with(StackColumn.BACK_X, deep == 0 ? "" : spelt(end.x()))
                  .with(StackColumn.BACK_Y, deep == 0 ? "" : spelt(end.y()));
            }));
  }

  private static double metres(Column column, String typed) {
    return Double.parseDouble(RowParser.cell(column, typed, ReadOptions.DEFAULT));
  }
}
