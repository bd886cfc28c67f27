package io.stackyard.benchmark;

import java.io.PrintStream;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints each row as it is measured, so that a run cut short keeps its figures. */
public final class MarkdownTable {
  private static final String NOTHING = "–";

  private final PrintStream out;
  private final int width;

  public MarkdownTable(PrintStream out, String... headers) {
    this.out = out;
    this.width = headers.length;
    row((Object[]) headers);
    out.println("|" + "---|".repeat(width));
  }

  /** Fractions get two decimals, whole numbers none, and NaN is a dash. */
  public void row(Object... cells) {
    if (cells.length != width) {
      throw new IllegalArgumentException(cells.length + " cells under " + width + " headers");
    }
    out.println(
        Stream.of(cells).map(MarkdownTable::text).collect(Collectors.joining(" | ", "| ", " |")));
  }

  public static String fixed(double value, int decimals) {
    return Double.isNaN(value) ? NOTHING : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  private static String text(@Nullable Object cell) {
    if (cell instanceof Double value) {
      return fixed(value, value == Math.rint(value) ? 0 : 2);
    }
    return cell == null ? NOTHING : cell.toString().replace("|", "\\|");
  }
}
