package io.stackyard.tables;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A table to write out. A cell is a string, a number, a boolean, a date or a date with a time. A
 * blank is the empty string.
 *
 * @param codes the headers of the columns that a workbook formats as text, down to its last row
 */
public record Sheet(
    String name, List<String> headers, List<List<Object>> rows, List<String> codes) {
  public Sheet(String name, List<String> headers, List<List<Object>> rows) {
    this(name, headers, rows, List.of());
  }

  /** A table to fill in, in which a spreadsheet keeps the leading zeros of codes. */
  public static Sheet template(TableSpec spec) {
    return new Sheet(
        spec.name(),
        spec.headers(),
        spec.settings().stream().map(setting -> List.<Object>of(setting.name(), "")).toList(),
        spec.columns().stream()
            .filter(column -> column.type() == CellType.TEXT)
            .map(Column::name)
            .toList());
  }

  /** Without the rare columns that it does not use. */
  public static Sheet of(Table table) {
    return whole(table).withoutBlank(table.spec().exports().rare());
  }

  public static Sheet whole(Table table) {
    return new Sheet(
        table.spec().name(),
        table.spec().headers(),
        table.rows().stream().map(Sheet::typed).toList());
  }

  private static List<Object> typed(Row row) {
    Object[] cells = new Object[row.cells().size()];
    for (int i = 0; i < cells.length; i++) {
      String text = row.cells().get(i);
      Column column = Settings.columnAt(row.origin().spec(), i, row.cells().get(0));
      cells[i] =
          switch (text.isEmpty() ? CellType.TEXT : column.type()) {
            case TEXT -> text;
            case WHOLE -> Long.valueOf(text);
            case DECIMAL -> new BigDecimal(text);
            case DATE -> LocalDate.parse(text);
            case DATE_TIME -> LocalDateTime.parse(text);
            case YES_NO -> text.equals("yes");
          };
    }
    return List.of(cells);
  }

  public static <T> Sheet of(
      String name, List<String> headers, Collection<T> items, Function<T, List<Object>> cells) {
    return new Sheet(name, headers, items.stream().map(cells).toList());
  }

  /** Without those of these columns in which no row has a value. */
  public Sheet withoutBlank(List<String> columns) {
    int[] kept =
        IntStream.range(0, headers.size())
            .filter(
                i ->
                    !columns.contains(headers.get(i))
                        || rows.stream().anyMatch(row -> !row.get(i).equals("")))
            .toArray();
    return kept.length == headers.size()
        ? this
        : new Sheet(
            name,
            IntStream.of(kept).mapToObj(headers::get).toList(),
            rows.stream().map(row -> IntStream.of(kept).mapToObj(row::get).toList()).toList());
  }
}
