package io.stackyard.stacks.catalog;

import io.stackyard.catalog.Options;
import io.stackyard.message.Message;
import io.stackyard.message.Term;
import io.stackyard.stacks.model.PastDay;
import io.stackyard.stacks.model.StackFault;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One variant of a simulation: the run's own options, with those of a row of {@code scenarios} in
 * their place.
 *
 * @param row null for the base scenario
 */
record Scenario(String name, Options options, @Nullable Row row) {
  static final String BASE = "base";
  private static final int MOST = 20;

  /**
   * The base scenario, and then the table's. On given lists, what was really done and the usual
   * rules follow, where the tables tell the past and the metres.
   */
  static List<Scenario> all(DataSet data, Options options) {
    List<Scenario> all = new ArrayList<>(List.of(new Scenario(BASE, options, null)));
    for (Row row : data.rows(StackTables.SCENARIOS)) {
      requireAllowed(row, all.size());
      all.add(new Scenario(row.text(StackColumn.SCENARIO), overlaid(options, row), row));
    }
    if (options.text(StackOption.LISTS).equals("drawn")) {
      return all;
    }
    List<Scenario> beside = new ArrayList<>();
    if (PastMapping.isTold(data)) {
      beside.add(new Scenario(PastDay.METHOD, unaltered(options), null));
    }
    if (!data.rows(FloorTables.GATES).isEmpty()) {
      Stream.of(Methods.CLOSEST, Methods.FIRST_FIT)
          .filter(method -> !method.equals(options.text(StackOption.METHOD)))
          .forEach(method -> beside.add(new Scenario(method, withMethod(options, method), null)));
    }
    beside.removeIf(added -> all.stream().anyMatch(own -> own.name.equalsIgnoreCase(added.name)));
    all.addAll(beside);
    return all;
  }

  boolean isActual() {
    return row == null && name.equals(PastDay.METHOD);
  }

  private static Options withMethod(Options options, String method) {
    Map<String, String> values = new HashMap<>(options.values());
    values.put(StackOption.METHOD.spelling(), method);
    values.put(StackOption.PREFERENCE.spelling(), "penalty");
    return new Options(values);
  }

  /** No what-if changes the past. */
  private static Options unaltered(Options options) {
    Map<String, String> values = new HashMap<>(options.values());
    Stream.of(StackOption.CLOSED_BLOCKS, StackOption.LOST_BLOCKS, StackOption.ADDED_BLOCKS)
        .forEach(option -> values.remove(option.spelling()));
    Stream.of(StackOption.STORAGE_PERCENT, StackOption.SHIPPING_PERCENT)
        .forEach(option -> values.put(option.spelling(), "100"));
    return new Options(values);
  }

  /** Refuses a row that no simulation could run, whatever its options. */
  static void check(DataSet data, Row row) {
    requireAllowed(row, data.rows(StackTables.SCENARIOS).indexOf(row) + 1);
    Scenario scenario =
        new Scenario(row.text(StackColumn.SCENARIO), overlaid(new Options(Map.of()), row), row);
    Stream.of(StackOption.CLOSED_BLOCKS, StackOption.LOST_BLOCKS, StackOption.ADDED_BLOCKS)
        .forEach(option -> scenario.blocks(option, data));
  }

  private static void requireAllowed(Row row, int ordinal) {
    if (row.text(StackColumn.SCENARIO).equalsIgnoreCase(BASE)) {
      throw new BadInputException(
          row.problem(
              StackColumn.SCENARIO,
              StackFault.BASE_RESERVED.message(BASE),
              StackFault.CHOOSE_ANOTHER_NAME.message()));
    } else if (ordinal > MOST) {
      throw new BadInputException(
          row.problem(
              StackColumn.SCENARIO,
              StackFault.TOO_MANY_SCENARIOS.message(MOST),
              StackFault.REMOVE_SCENARIOS.message()));
    }
  }

  static Scenario named(String name, DataSet data, Options options) {
    return all(data, options).stream()
        .filter(each -> each.name.equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Options overlaid(Options options, Row row) {
    Map<String, String> values = new HashMap<>(options.values());
    for (String column : StackTables.SCENARIOS.headers()) {
      if (!row.isBlank(column)) {
        values.put(column.replace('_', '-'), row.text(column));
      }
    }
    if (!row.isBlank(StackColumn.HOUSEKEEPING_COLUMNS)) {
      values.put(StackOption.HOUSEKEEPING.spelling(), "yes");
    }
    if (!row.isBlank(StackColumn.METHOD) && !row.text(StackColumn.METHOD).startsWith("slap-")) {
      values.put(StackOption.PREFERENCE.spelling(), "penalty");
    }
    return new Options(values);
  }

  /** The blocks that an option lists, spelt as in {@code stacks}. */
  List<String> blocks(StackOption option, DataSet data) {
    if (!options.has(option)) {
      return List.of();
    }
    List<String> known =
        data.rows(StackTables.STACKS).stream()
            .map(stack -> stack.text(StackColumn.BLOCK))
            .distinct()
            .toList();
    return WeekMapping.names(options.text(option)).stream()
        .map(
            name ->
                known.contains(name)
                    ? name
                    : known.stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> unknown(option, name, known)))
        .toList();
  }

  private BadInputException unknown(StackOption option, String block, List<String> known) {
    Message cause = StackFault.NOT_A_BLOCK.message(block);
    Message fix =
        StackFault.WRITE_BLOCKS.message(
            String.join("; ", known.subList(0, Math.min(2, known.size()))));
    String column = option.spelling().replace('-', '_');
    return row == null || row.isBlank(column)
        ? new BadInputException(
            StackFault.WRONG_BLOCK_OPTION.message(Term.OPTION.of(option.spelling()), cause, fix))
        : new BadInputException(row.problem(column, cause, fix));
  }
}
