package io.stackyard.operation;

import io.stackyard.catalog.Figure;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What differs between two finished runs of a site. */
public record Contrast(
    List<FigurePair> figures, List<OptionPair> options, List<TablePair> tables, Sheet rows) {
  /** A figure that both runs have. */
  public record FigurePair(String name, double first, double second) {}

  /** An option that differs. It is empty in a run that did not have it. */
  public record OptionPair(String name, String first, String second) {}

  /** An input table that differs, with the number of rows that only one run had. */
  public record TablePair(String name, int onlyFirst, int onlySecond) {}

  public static Contrast of(Outcome<?> first, Outcome<?> second) {
    List<FigurePair> figures = new ArrayList<>();
    for (Figure figure : first.run().figures()) {
      second
          .run()
          .figure(figure.name())
          .ifPresent(other -> figures.add(new FigurePair(figure.name(), figure.value(), other)));
    }
    return new Contrast(
        figures,
        options(first.options().values(), second.options().values()),
        tables(first.input(), second.input()),
        rows(first, second));
  }

  private static List<OptionPair> options(Map<String, String> first, Map<String, String> second) {
    return Stream.concat(first.keySet().stream(), second.keySet().stream())
        .distinct()
        .map(
            name ->
                new OptionPair(name, first.getOrDefault(name, ""), second.getOrDefault(name, "")))
        .filter(pair -> !pair.first().equals(pair.second()))
        .toList();
  }

  private static List<TablePair> tables(DataSet first, DataSet second) {
    return Stream.concat(first.tables().values().stream(), second.tables().values().stream())
        .map(Table::spec)
        .distinct()
        .map(
            spec -> {
              List<List<String>> one = first.table(spec).cells();
              List<List<String>> other = second.table(spec).cells();
              return new TablePair(
                  spec.name(), without(one, other).size(), without(other, one).size());
            })
        .filter(pair -> pair.onlyFirst() + pair.onlySecond() > 0)
        .toList();
  }

  /** The rows of the main result that only one run has. Results of different shapes have none. */
  private static Sheet rows(Outcome<?> first, Outcome<?> second) {
    Sheet one = first.sheets().get(0);
    Sheet other = second.sheets().get(0);
    List<List<Object>> rows = new ArrayList<>();
    if (one.headers().equals(other.headers())) {
      without(one.rows(), other.rows())
          .forEach(row -> rows.add(after(Long.toString(first.run().id()), row)));
      without(other.rows(), one.rows())
          .forEach(row -> rows.add(after(Long.toString(second.run().id()), row)));
    }
    return new Sheet(one.name(), after("run", one.headers()), rows);
  }

  private static <T> List<T> after(T head, List<T> rest) {
    return Stream.concat(Stream.of(head), rest.stream()).toList();
  }

  /** Equal rows count one by one. */
  static <T> List<T> without(List<T> rows, List<T> others) {
    Map<T, Integer> unmatched = new HashMap<>();
    others.forEach(row -> unmatched.merge(row, 1, Integer::sum));
    List<T> left = new ArrayList<>();
    for (T row : rows) {
      if (unmatched.merge(row, -1, Integer::sum) < 0) {
        left.add(row);
      }
    }
    return left;
  }
}
