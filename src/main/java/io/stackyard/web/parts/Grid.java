package io.stackyard.web.parts;

import io.stackyard.tables.Sheet;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * How a user is looking at one table: the search, the order, the page, and the row being edited.
 */
public final class Grid implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * A column's heading.
   *
   * @param order as {@code aria-sort} spells it, or empty
   */
  public record Heading(int index, String name, boolean numeric, String order) {}

  /** A row, with its place in the sheet. */
  public record Line(int index, List<Object> cells) {}

  /** The page of rows that is shown. They are numbered from {@code first} to {@code last}. */
  public record Window(
      List<Heading> headings, List<Line> lines, int page, int first, int last, int total) {}

  /**
   * A row that is being edited.
   *
   * @param seen its cells when the user chose it, or none for a new row
   */
  record Draft(List<String> seen) implements Serializable {}

  private String search = "";
  private int sortedBy = -1;
  private boolean descending;
  private int page;
  @Nullable Draft draft;

  public String getSearch() {
    return search;
  }

  public void setSearch(String words) {
    if (!words.equals(search)) {
      search = words;
      page = 0;
    }
  }

  void sortBy(String column) {
    int index = NumberUtils.toInt(column, -1);
    descending = index == sortedBy && !descending;
    sortedBy = index;
    page = 0;
  }

  void turnTo(String number) {
    page = Math.max(0, NumberUtils.toInt(number));
  }

  /** Searches the cells both as they are stored and as they are shown. */
  Window window(Sheet sheet, int size, Function<Object, String> shown) {
    List<Line> lines = new ArrayList<>();
    String[] words = search.strip().split("\\s+");
    for (int i = 0; i < sheet.rows().size(); i++) {
      List<Object> cells = sheet.rows().get(i);
      if (search.isBlank() || Stream.of(words).allMatch(word -> holds(cells, word, shown))) {
        lines.add(new Line(i, cells));
      }
    }
    if (sortedBy >= 0 && sortedBy < sheet.headers().size()) {
      Comparator<Line> order =
          Comparator.comparing(line -> line.cells().get(sortedBy), NaturalOrder.CELLS);
      lines.sort(descending ? order.reversed() : order);
    }
    page = Math.min(page, Math.max(0, lines.size() - 1) / size);
    int end = Math.min(lines.size(), (page + 1) * size);
    List<Heading> headings =
        IntStream.range(0, sheet.headers().size()).mapToObj(i -> heading(sheet, i)).toList();
    return new Window(
        headings,
        new ArrayList<>(lines.subList(page * size, end)),
        page,
        page * size + 1,
        end,
        lines.size());
  }

  private static boolean holds(List<Object> cells, String word, Function<Object, String> shown) {
    return cells.stream()
        .anyMatch(
            cell ->
                Strings.CI.contains(cell.toString(), word)
                    || (cell instanceof LocalDate && Strings.CI.contains(shown.apply(cell), word)));
  }

  private Heading heading(Sheet sheet, int column) {
    boolean numeric =
        sheet.rows().stream()
            .map(row -> row.get(column))
            .filter(cell -> !cell.equals(""))
            .findFirst()
            .filter(Number.class::isInstance)
            .isPresent();
    String order = column != sortedBy ? "" : descending ? "descending" : "ascending";
    return new Heading(column, sheet.headers().get(column), numeric, order);
  }
}
