package io.stackyard.tables;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The shape of one table.
 *
 * @param key the columns that no two rows may share, or empty
 * @param datedBy the date column of a list that an import replaces date by date
 * @param settings for a {@code setting, value} table, the type of each setting
 * @param aliases other names of its file or sheet
 * @param bookkeeping whether a site writes it itself, so that nobody is asked to fill it in
 */
public record TableSpec(
    String name,
    List<Column> columns,
    boolean required,
    List<String> key,
    @Nullable String datedBy,
    List<Column> settings,
    List<String> aliases,
    ExportRules exports,
    boolean bookkeeping) {

  public static TableSpec required(String name, Column... columns) {
    return new TableSpec(
        name,
        List.of(columns),
        true,
        List.of(),
        null,
        List.of(),
        List.of(),
        ExportRules.NONE,
        false);
  }

  public static TableSpec optional(String name, Column... columns) {
    return new TableSpec(
        name,
        List.of(columns),
        false,
        List.of(),
        null,
        List.of(),
        List.of(),
        ExportRules.NONE,
        false);
  }

  /** The table {@code settings}. It is required if one of its settings is not optional. */
  public static TableSpec settings(Column... settings) {
    return new TableSpec(
        "settings",
        List.of(Column.text("setting"), Column.text("value").mayBeBlank()),
        Stream.of(settings).anyMatch(each -> each.presence() != Column.Presence.OPTIONAL),
        List.of("setting"),
        null,
        List.of(settings),
        List.of(),
        ExportRules.NONE,
        false);
  }

  public TableSpec keyedBy(ColumnName... names) {
    return new TableSpec(
        name,
        columns,
        required,
        Stream.of(names).map(Name::spelling).toList(),
        datedBy,
        settings,
        aliases,
        exports,
        bookkeeping);
  }

  public TableSpec datedBy(ColumnName column) {
    return new TableSpec(
        name, columns, required, key, column.spelling(), settings, aliases, exports, bookkeeping);
  }

  public TableSpec alsoCalled(String... names) {
    return new TableSpec(
        name, columns, required, key, datedBy, settings, List.of(names), exports, bookkeeping);
  }

  public TableSpec exportedAs(ExportRules rules) {
    return new TableSpec(
        name, columns, required, key, datedBy, settings, aliases, rules, bookkeeping);
  }

  public TableSpec asBookkeeping() {
    return new TableSpec(name, columns, required, key, datedBy, settings, aliases, exports, true);
  }

  public List<String> headers() {
    return columns.stream().map(Column::name).toList();
  }

  public int indexOf(String column) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).name().equals(column)) {
        return i;
      }
    }
    throw new IllegalArgumentException(name + " has no column " + column);
  }

  public int indexOf(ColumnName column) {
    return indexOf(column.spelling());
  }
}
