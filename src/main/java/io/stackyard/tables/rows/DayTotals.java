package io.stackyard.tables.rows;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.tables.KnownCodes;
import io.stackyard.tables.Names;
import io.stackyard.tables.Note;
import io.stackyard.tables.values.Labels;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a day's total under a label that no list of words knows, by its sum alone. */
final class DayTotals {
  private DayTotals() {}

  /**
   * The last row of a day that adds up the others is a total, if its name is none of the listed
   * products, all the others are, and it closes every day on which it stands, at least two. With
   * less proof it stays, with a warning.
   */
  static void skip(WrittenRows rows, KnownCodes known) {
    String datedBy = rows.spec.datedBy();
    if (datedBy == null || rows.quantity < 0) {
      return;
    }
    for (int column = 0; column < rows.width; column++) {
      if (rows.spec.columns().get(column).reference() != null) {
        skip(
            rows,
            rows.spec.indexOf(datedBy),
            column,
            known.listed(rows.spec.columns().get(column)));
      }
    }
  }

  private static void skip(WrittenRows rows, int date, int code, Set<String> listed) {
    int[] live = rows.live();
    Map<String, List<Integer>> closing = new LinkedHashMap<>();
    double sum = 0;
    int count = 0;
    boolean allListed = true;
    for (int i = 0; i < live.length; i++) {
      String name = rows.at(live[i], code).canonical;
      double amount =
          requireNonNullElse(rows.at(live[i], rows.quantity).amount, BigDecimal.ZERO).doubleValue();
      boolean last =
          i + 1 == live.length
              || !rows.at(live[i + 1], date).canonical.equals(rows.at(live[i], date).canonical);
      boolean stranger =
          allListed && !listed.contains(name) && name.chars().noneMatch(Character::isDigit);
      if (last && count > 1 && amount > 0 && amount == sum && (stranger || Labels.isTotal(name))) {
        closing.computeIfAbsent(name, first -> new ArrayList<>()).add(live[i]);
      }
      sum = last ? 0 : sum + amount;
      count = last ? 0 : count + 1;
      allListed = last || (allListed && listed.contains(name));
    }
    Map<String, Long> uses =
        IntStream.of(live)
            .mapToObj(row -> rows.at(row, code).canonical)
            .filter(closing::containsKey)
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    closing.forEach(
        (name, days) -> {
          boolean proven =
              days.size() > 1
                  && uses.getOrDefault(name, 0L) == days.size()
                  && !listed.contains(name);
          for (int row : days) {
            if (proven) {
              rows.skip(row, Note.Topic.TOTAL);
            } else {
              rows.note(row, Note.Topic.MAY_BE_TOTAL, Names.quote(name));
            }
          }
        });
  }
}
