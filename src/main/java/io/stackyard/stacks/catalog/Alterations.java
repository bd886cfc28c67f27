package io.stackyard.stacks.catalog;

import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Place;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scenario's changes of δ and of the layout, made on a copy of the tables. */
final class Alterations {
  private Alterations() {}

  static DataSet of(DataSet tables, Scenario scenario) {
    List<String> closed = scenario.blocks(StackOption.CLOSED_BLOCKS, tables);
    List<String> lost = scenario.blocks(StackOption.LOST_BLOCKS, tables);
    DataSet data = tables;
    for (String block : scenario.blocks(StackOption.ADDED_BLOCKS, tables)) {
      data = withCopy(data, block);
    }
    if (scenario.options().has(StackOption.DELTA)) {
      data =
          changed(
              data,
              StackTables.PREFERENCES,
              row -> row.with(StackColumn.DELTA, scenario.options().text(StackOption.DELTA)));
    }
    if (!lost.isEmpty()) {
      Layout layout = WarehouseMapping.layout(data);
      Handling handling = BatchMapping.handling(data, layout);
      data =
          changed(
              data,
              StackTables.STOCK,
              row -> standsIn(row, layout, lost) ? putAside(row, layout, handling) : row);
    }
    return changed(
        data,
        StackTables.STACKS,
        row ->
            closed.contains(row.text(StackColumn.BLOCK))
                    || lost.contains(row.text(StackColumn.BLOCK))
                ? row.with(StackColumn.BLOCKED, "yes")
                : row);
  }

  private static boolean standsIn(Row lot, Layout layout, List<String> blocks) {
    Place place = layout.place(lot.text(StackColumn.STACK)).orElseThrow();
    return !place.isSide()
        && (blocks.contains(layout.stack(place.first()).block())
            || blocks.contains(layout.stack(place.second()).block()));
  }

  /** Adds an empty block like this one. Its name and those of its stacks end in an asterisk. */
  private static DataSet withCopy(DataSet data, String block) {
    List<Row> stacks = data.rows(StackTables.STACKS);
    Set<String> copied =
        stacks.stream()
            .filter(row -> row.text(StackColumn.BLOCK).equals(block))
            .map(row -> row.text(StackColumn.STACK))
            .collect(Collectors.toSet());
    Set<String> taken =
        stacks.stream()
            .flatMap(row -> Stream.of(row.text(StackColumn.STACK), row.text(StackColumn.BLOCK)))
            .collect(Collectors.toSet());
    String mark =
        Stream.iterate("*", shorter -> shorter + "*")
            .filter(
                each ->
                    !taken.contains(block + each)
                        && copied.stream().noneMatch(stack -> taken.contains(stack + each)))
            .findFirst()
            .orElseThrow();
    UnaryOperator<String> twin = stack -> copied.contains(stack) ? stack + mark : stack;

    DataSet more =
        added(
            data,
            StackTables.STACKS,
            row -> copied.contains(row.text(StackColumn.STACK)),
            row ->
                row.with(StackColumn.STACK, twin.apply(row.text(StackColumn.STACK)))
                    .with(StackColumn.BLOCK, block + mark)
                    .with(StackColumn.BLOCKED, "no"));
    more =
        added(
            more,
            StackTables.CONTIGUITY,
            row ->
                copied.contains(row.text(StackColumn.STACK_A))
                    && copied.contains(row.text(StackColumn.STACK_B)),
            row ->
                row.with(StackColumn.STACK_A, twin.apply(row.text(StackColumn.STACK_A)))
                    .with(StackColumn.STACK_B, twin.apply(row.text(StackColumn.STACK_B))));
    more =
        added(
            more,
            StackTables.SUCCESSORS,
            row ->
                copied.contains(row.text(StackColumn.FROM))
                    || copied.contains(row.text(StackColumn.TO)),
            row ->
                row.with(StackColumn.FROM, twin.apply(row.text(StackColumn.FROM)))
                    .with(StackColumn.TO, twin.apply(row.text(StackColumn.TO))));
    more = withNeighboursOf(more, block, block + mark);
    return added(
        more,
        StackTables.CAPACITIES,
        row -> row.text(StackColumn.BLOCK).equals(block),
        row -> row.with(StackColumn.BLOCK, block + mark));
  }

  /** The copy follows and precedes what the block does, and the block itself. */
  private static DataSet withNeighboursOf(DataSet data, String block, String copy) {
    Function<String, Stream<String>> both =
        name -> name.equals(block) ? Stream.of(block, copy) : Stream.of(name);
    List<List<String>> rows = new ArrayList<>();
    new TreeMap<>(SuccessorMapping.blocks(data))
        .forEach(
            (from, allowed) ->
                both.apply(from)
                    .forEach(
                        each ->
                            Stream.concat(Stream.of(from), allowed.stream())
                                .distinct()
                                .flatMap(both)
                                .forEach(to -> rows.add(List.of(each, to)))));
    return rows.isEmpty() ? data : data.with(Table.of(StackTables.BLOCK_SUCCESSORS, rows));
  }

  private static DataSet added(
      DataSet data, TableSpec spec, Predicate<Row> which, UnaryOperator<Row> copy) {
    List<Row> rows = data.rows(spec);
    return replaced(
        data, spec, Stream.concat(rows.stream(), rows.stream().filter(which).map(copy)));
  }

  private static DataSet changed(DataSet data, TableSpec spec, UnaryOperator<Row> change) {
    return replaced(data, spec, data.rows(spec).stream().map(change));
  }

  /** A table that is missing stays so, since that means something else than one without rows. */
  private static DataSet replaced(DataSet data, TableSpec spec, Stream<Row> rows) {
    return data.has(spec) ? data.with(new Table(spec, rows.toList())) : data;
  }

  /** Stock that is held in its stack stays held without it. */
  private static Row putAside(Row row, Layout layout, Handling handling) {
    Layer layer = WarehouseMapping.layer(row, 0, BatchMapping.batch(row));
    Lot lot =
        new Lot(
            layout.place(row.text(StackColumn.STACK)).orElseThrow(),
            row.text(StackColumn.PRODUCT),
            List.of(layer));
    Row aside = row.with(StackColumn.STACK, Place.SIDE_NAME);
    return handling.holdsInPlace(lot) ? aside.with(StackColumn.HELD, "yes") : aside;
  }
}
