package io.stackyard.tables.rows;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.tables.ExportRules;
import io.stackyard.tables.Note;
import io.stackyard.tables.values.Unit;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Keeps the time of receipt, for which a date has no room, as the order within its day. */
final class Ages {
  private Ages() {}

  /** Numbers the rows of each day whose times differ: by time, then as they were numbered. */
  static void number(WrittenRows rows, ExportRules.Age age) {
    int date = rows.spec.indexOf(age.date());
    int sequence = rows.spec.indexOf(age.sequence());
    int[] live = rows.live();
    if (IntStream.of(live).allMatch(row -> rows.at(row, date).time.equals(LocalTime.MIDNIGHT))) {
      return;
    }
    Comparator<Integer> oldestFirst =
        Comparator.<Integer, LocalTime>comparing(row -> rows.at(row, date).time)
            .thenComparing(
                row ->
                    requireNonNullElse(
                        rows.at(row, sequence).amount, BigDecimal.valueOf(row + 1L)));
    Map<String, List<Integer>> days =
        IntStream.of(live)
            .filter(rows::isSound)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> rows.at(row, date).canonical, TreeMap::new, Collectors.toList()));
    for (List<Integer> day : days.values()) {
      if (day.stream().map(row -> rows.at(row, date).time).distinct().count() > 1) {
        int rank = 0;
        for (int row : day.stream().sorted(oldestFirst).toList()) {
          Value value = rows.at(row, sequence).with(BigDecimal.valueOf(++rank), Unit.NONE);
          value.canonical = value.cell.text();
          rows.set(row, sequence, value.noting(Note.Topic.TIME, age.sequence()));
        }
      }
    }
  }
}
