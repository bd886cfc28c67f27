package io.stackyard.stacks.model;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Where a replayed past departs from the rules, or does not say enough.
 *
 * @param place as the lists name it
 */
public record Breach(Kind kind, String place, String product, int columns) {
  /** Those of some days by kind, each in the caller's words. */
  public static Map<Kind, List<String>> cases(
      List<SimulatedDay> days, BiFunction<Breach, LocalDate, String> words) {
    Map<Kind, List<String>> cases = new EnumMap<>(Kind.class);
    for (SimulatedDay day : days) {
      for (Breach each : requireNonNullElse(day.breaches(), List.<Breach>of())) {
        cases
            .computeIfAbsent(each.kind, unseen -> new ArrayList<>())
            .add(words.apply(each, day.date()).strip());
      }
    }
    return cases;
  }

  /** Mixed and overfull stacks count on the day at whose end they first are so. */
  public enum Kind {
    MIXED("Stacks that held several products"),
    OVERFULL("Stacks that held more than fits"),
    BLOCKED("Loads into a blocked stack"),
    UNKNOWN_STACK("Rows whose stack is not in the layout"),
    NO_STACK("Loads that name no stack"),
    NOT_THERE("Rows that took what their stack did not hold");

    private final String english;

    Kind(String english) {
      this.english = english;
    }

    public String english() {
      return english;
    }
  }
}
