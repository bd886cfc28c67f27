package io.stackyard.routes.catalog;

import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.routes.model.Disruption;
import io.stackyard.routes.model.RouteProblem;
import io.stackyard.routes.model.RouteRefusal;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.Names;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/** The options that say on which days production is disturbed, and how much. */
final class DisturbedDays {
  static final List<Option> OPTIONS =
      List.of(
          new Option(
              Column.text(RouteOption.DAYS).optional(),
              null,
              "The disturbed days, as in 2025-02-03,2025-03-10..2025-03-14. Otherwise drawn."),
          new Option(
              Column.whole(RouteOption.DRAWS).between(1, 10_000), "14", "How many days to draw."),
          new Option(
              Column.decimal(RouteOption.OUTPUT).between(0, 1).optional(),
              null,
              "The share of production left on such a day. By default chosen days stop, and of"
                  + " the drawn days half stop and half slow down."));

  private DisturbedDays() {}

  static Disruption of(RouteProblem problem, Options options, long seed) {
    OptionalDouble output =
        options.has(RouteOption.OUTPUT)
            ? OptionalDouble.of(options.decimal(RouteOption.OUTPUT))
            : OptionalDouble.empty();
    if (options.has(RouteOption.DAYS)) {
      return new Disruption(
          chosen(options.text(RouteOption.DAYS), Disruption.productionDays(problem)).stream()
              .map(day -> new Disruption.Day(day, output.orElse(0)))
              .toList());
    }
    int draws = options.whole(RouteOption.DRAWS);
    List<LocalDate> candidates = Disruption.candidates(problem, draws);
    if (candidates.size() < draws) {
      throw new BadInputException(RouteRefusal.TOO_MANY_DRAWS.message(candidates.size(), draws));
    }
    return Disruption.draw(candidates, draws, output, seed);
  }

  private static Set<LocalDate> chosen(String typed, List<LocalDate> producing) {
    Set<LocalDate> days = new TreeSet<>();
    for (String span : typed.split("[,;]", -1)) {
      String[] ends = span.split("\\.\\.", 2);
      LocalDate from = date(ends[0]);
      LocalDate to = date(ends[ends.length - 1]);
      List<LocalDate> within =
          producing.stream().filter(day -> !day.isBefore(from) && !day.isAfter(to)).toList();
      if (within.isEmpty()) {
        throw new BadInputException(
            RouteRefusal.DAY_WITHOUT_PRODUCTION.message(Names.quote(span.strip())));
      }
      days.addAll(within);
    }
    return days;
  }

  private static LocalDate date(String typed) {
    try {
      return LocalDate.parse(typed.strip());
    } catch (DateTimeParseException e) {
      throw new BadInputException(RouteRefusal.BAD_DATE_LIST.message(Names.quote(typed.strip())));
    }
  }
}
