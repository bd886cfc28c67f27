package io.stackyard.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A name in one column of a table becomes another, in every cell that refers to it. */
public record Renaming(TableSpec table, String column, String from, String to) {
  /**
   * Each name that the edit of one row replaced. An optional table only describes its names, so an
   * edit there renames nothing.
   */
  public static List<Renaming> ofEdit(
      DataSet before, DataSet after, TableSpec spec, List<String> seen, List<String> wanted) {
    List<Renaming> all = new ArrayList<>();
    for (int i = 0; spec.required() && i < seen.size(); i++) {
      String column = spec.headers().get(i);
      Set<String> had = before.table(spec).names(column);
      Set<String> has = after.table(spec).names(column);
      String from = seen.get(i);
      String to = wanted.get(i);
      if (had.contains(from) && !has.contains(from) && !had.contains(to) && has.contains(to)) {
        all.add(new Renaming(spec, column, from, to));
      }
    }
    return all;
  }

  public Table inItsTable(DataSet data) {
    return rewritten(
        data.table(table), row -> row.text(column).equals(from) ? row.with(column, to) : row);
  }

  public DataSet inReferences(DataSet data) {
    DataSet renamed = data;
    for (Table each : data.tables().values()) {
      Table changed = each;
      for (Column cells : each.spec().columns()) {
        if (refersHere(cells)) {
          changed = rewritten(changed, row -> in(row, cells.name(), cells));
        }
      }
      for (Column setting : each.spec().settings()) {
        if (refersHere(setting)) {
          changed =
              rewritten(
                  changed,
                  row ->
                      row.text(SettingColumn.SETTING).equals(setting.name())
                          ? in(row, SettingColumn.VALUE.spelling(), setting)
                          : row);
        }
      }
      renamed = renamed.with(changed);
    }
    return renamed;
  }

  private boolean refersHere(Column other) {
    Column.Reference reference = other.reference();
    return reference != null
        && reference.table().equals(table.name())
        && reference.column().equals(column);
  }

  private static Table rewritten(Table table, UnaryOperator<Row> change) {
    return new Table(table.spec(), table.rows().stream().map(change).toList());
  }

  private Row in(Row row, String header, Column type) {
    String cell = row.text(header);
    String separator = Objects.requireNonNull(type.reference()).separator();
    List<String> names =
        separator.isEmpty() || cell.equals(from)
            ? List.of(cell)
            : Stream.of(cell.split(Pattern.quote(separator))).map(String::strip).toList();
    return names.contains(from)
        ? row.with(
            header,
            names.stream()
                .map(name -> name.equals(from) ? to : name)
                .collect(Collectors.joining(separator)))
        : row;
  }
}
