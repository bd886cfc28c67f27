package io.stackyard.stacks.operation.layout;

import io.stackyard.tables.ColumnName;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Changes to the rows of one table. A table that the site does not have stays missing. */
final class TableEdit {
  private TableEdit() {}

  static DataSet update(
      DataSet tables, TableSpec spec, ColumnName column, String value, UnaryOperator<Row> change) {
    return rewrite(
        tables,
        spec,
        rows -> rows.map(row -> row.text(column).equals(value) ? change.apply(row) : row));
  }

  /** Removes the rows that have one of the values in one of the columns. */
  static DataSet remove(DataSet tables, TableSpec spec, Set<String> values, ColumnName... columns) {
    return rewrite(
        tables,
        spec,
        rows -> rows.filter(row -> Stream.of(columns).map(row::text).noneMatch(values::contains)));
  }

  static DataSet add(DataSet tables, TableSpec spec, List<List<String>> added) {
    return rewrite(
        tables, spec, rows -> Stream.concat(rows, Table.of(spec, added).rows().stream()));
  }

  static DataSet rewrite(DataSet tables, TableSpec spec, UnaryOperator<Stream<Row>> change) {
    return tables.has(spec)
        ? tables.with(
            Table.of(spec, change.apply(tables.rows(spec).stream()).map(Row::cells).toList()))
        : tables;
  }
}
