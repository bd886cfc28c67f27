package io.stackyard.operation;

import io.stackyard.catalog.Figure;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What differs between two finished runs of a site. */
public record Contrast(
    List<FigurePair> figures, List<OptionPair> options, List<TablePair> tables, Sheet rows) {
  private static final String RUN = "run";

  /** A figure that both runs have. */
  public record FigurePair(String name, double first, double second) {}

  /** An option that differs. It is empty in a run that did not have it. */
  public record OptionPair(String name, String first, String second) {}

  /** An input table that differs, with the rows that only one run had. */
  public record TablePair(String name, int onlyFirst, int onlySecond, Sheet rows) {}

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
        tables(first, second),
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

  private static List<TablePair> tables(Outcome<?> first, Outcome<?> second) {
    return Stream.of(first, second)
        .flatMap(outcome -> outcome.input().tables().values().stream())
        .map(Table::spec)
        .distinct()
        .filter(
            spec -> !first.input().table(spec).cells().equals(second.input().table(spec).cells()))
        .map(spec -> table(spec, first, second))
        .filter(pair -> pair.onlyFirst() + pair.onlySecond() > 0)
        .toList();
  }

  /** The two versions of a changed row stand together, where the table has a key. */
  private static TablePair table(TableSpec spec, Outcome<?> first, Outcome<?> second) {
    Sheet one = Sheet.whole(first.input().table(spec));
    Sheet other = Sheet.whole(second.input().table(spec));
    List<List<Object>> onlyFirst = only(first, one, other);
    List<List<Object>> onlySecond = only(second, other, one);
    List<String> headers = after(RUN, one.headers());
    Map<List<Object>, List<List<Object>>> byKey = new LinkedHashMap<>();
    for (List<Object> row : joined(onlyFirst, onlySecond)) {
      List<Object> key = spec.key().stream().map(headers::indexOf).map(row::get).toList();
      byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(row);
    }
    List<List<Object>> rows = byKey.values().stream().flatMap(List::stream).toList();
    return new TablePair(
        spec.name(),
        onlyFirst.size(),
        onlySecond.size(),
        new Sheet(one.name(), headers, rows).withoutBlank(spec.exports().rare()));
  }

  /** The rows of the main result that only one run has. Results of different shapes have none. */
  private static Sheet rows(Outcome<?> first, Outcome<?> second) {
    Sheet one = first.sheets().get(0);
    Sheet other = second.sheets().get(0);
    return new Sheet(
        one.name(),
        after(RUN, one.headers()),
        one.headers().equals(other.headers())
            ? joined(only(first, one, other), only(second, other, one))
            : List.of());
  }

  /** The rows that the other sheet lacks, each after the number of its run. */
  private static List<List<Object>> only(Outcome<?> owner, Sheet own, Sheet other) {
    Object run = Long.toString(owner.run().id());
    return without(own.rows(), other.rows()).stream().map(row -> after(run, row)).toList();
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static <T> List<T> after(T head, List<T> rest) {
    return joined(List.of(head), rest);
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
