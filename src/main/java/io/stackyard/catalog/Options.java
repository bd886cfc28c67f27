package io.stackyard.catalog;

import static java.util.Objects.requireNonNull;

import io.stackyard.message.Term;
import io.stackyard.solver.Limits;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.Problem;
import io.stackyard.tables.Problems;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;

/** The checked options of one run, by name, with the defaults filled in. */
public record Options(Map<String, String> values) {
  private static final double A_WEEK = 604_800;
  private static final double LARGEST_COUNT = 1e18;

  /** All that a planner takes: its own options, then the limits. */
  public static List<Option> offeredBy(Planner<?> planner) {
    List<Option> offered = new ArrayList<>(planner.options());
    offered.add(
        new Option(
            Column.decimal(CommonOption.TIME_LIMIT).between(0, A_WEEK),
            Double.toString(planner.defaultSeconds()),
            "Seconds of solving."));
    offered.add(
        new Option(
            Column.whole(CommonOption.ITERATIONS).between(0, LARGEST_COUNT).optional(),
            null,
            "Stop after this many iterations, so that the result repeats on any machine."));
    offered.add(
        new Option(
            Column.whole(CommonOption.SEED).between(-LARGEST_COUNT, LARGEST_COUNT),
            "0",
            "The seed of every random choice."));
    return offered;
  }

  /**
   * Checks what was typed. A blank value counts as not given.
   *
   * @throws BadInputException with every option that is unknown, missing or wrong
   */
  public static Options parse(Planner<?> planner, Map<String, String> typed) {
    Map<String, Option> offered = new LinkedHashMap<>();
    offeredBy(planner).forEach(option -> offered.put(plain(option.name()), option));
    Map<String, String> given = new HashMap<>();
    Problems problems = new Problems();
    typed.forEach(
        (name, value) -> {
          if (!offered.containsKey(plain(name))) {
            List<String> known = offered.values().stream().map(Option::name).toList();
            problems.add(
                Problem.inFile(
                    "",
                    OptionFault.NO_SUCH_OPTION.message(planner.name(), name),
                    OptionFault.KNOWN_OPTIONS.message(String.join(", ", known))));
          } else if (!value.isBlank()) {
            given.put(plain(name), value);
          }
        });
    Map<String, String> values = new LinkedHashMap<>();
    for (Option option : offered.values()) {
      String text = given.getOrDefault(plain(option.name()), option.fallback());
      try {
        if (text != null) {
          values.put(option.name(), option.parse(text));
        } else if (option.required()) {
          problems.add(
              Problem.inFile(
                  "",
                  OptionFault.MISSING_OPTION.message(Term.OPTION.of(option.name())),
                  OptionFault.OPTION_HELP.message(option.help())));
        }
      } catch (BadInputException refused) {
        refused.problems().forEach(problems::add);
      }
    }
    problems.throwIfAny();
    return new Options(Collections.unmodifiableMap(values));
  }

  private static String plain(String name) {
    return name.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
  }

  public boolean has(OptionName name) {
    return values.containsKey(name.spelling());
  }

  public String text(OptionName name) {
    return requireNonNull(values.get(name.spelling()), name.spelling());
  }

  public int whole(OptionName name) {
    return Integer.parseInt(text(name));
  }

  public double decimal(OptionName name) {
    return Double.parseDouble(text(name));
  }

  public LocalDate date(OptionName name) {
    return LocalDate.parse(text(name));
  }

  public boolean yes(OptionName name) {
    return "yes".equals(values.get(name.spelling()));
  }

  public Limits limits() {
    return new Limits(
        decimal(CommonOption.TIME_LIMIT),
        has(CommonOption.ITERATIONS)
            ? OptionalLong.of(Long.parseLong(text(CommonOption.ITERATIONS)))
            : OptionalLong.empty(),
        Long.parseLong(text(CommonOption.SEED)));
  }
}
