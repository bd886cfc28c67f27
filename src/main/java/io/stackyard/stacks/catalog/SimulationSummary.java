package io.stackyard.stacks.catalog;

import static java.util.stream.Collectors.joining;

import io.stackyard.stacks.model.Breach;
import io.stackyard.stacks.model.Risk;
import io.stackyard.stacks.model.Room;
import io.stackyard.stacks.model.SimulatedDay;
import io.stackyard.tables.DataSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A simulation in words, for a person at a terminal. */
final class SimulationSummary {
  private static final String ROW = "%-10s %14s %14s %14s %14s %9s %6s %6s  %s";
  private static final int MOST_WARNINGS = 3;

  private SimulationSummary() {}

  /** How often a replayed past departs from the rules in each way, with the first cases. */
  static Stream<String> breaches(List<SimulatedDay> days) {
    return Breach.cases(
            days, (each, date) -> "%s (%s) on %s".formatted(each.place(), each.product(), date))
        .entrySet()
        .stream()
        .map(
            each ->
                "%s: %s, first %s."
                    .formatted(
                        each.getKey().english(),
                        each.getValue().size(),
                        each.getValue().stream().limit(MOST_WARNINGS).collect(joining(", "))));
  }

  /** The scenarios side by side. */
  private static String comparison(Simulation result, DataSet data) {
    String row = "%-14s %10s %10s %12s %10s %8s";
    StringBuilder text = new StringBuilder("\n");
    text.append(row.formatted("Scenario", "Mean room", "Unplaced", "Driving", "A column", "Hours"))
        .append('\n');
    for (Simulation each : result.all()) {
      Optional<Double> metres = each.metres();
      text.append(
              row.formatted(
                      each.scenario(),
                      Math.round(each.meanRoom()),
                      Math.round(each.mean(Simulation.Week::unplaced)),
                      metres.map(known -> PlanSummary.kilometres(Math.round(known))).orElse(""),
                      metres
                          .filter(known -> each.weeks().size() == 1 && each.placed() > 0)
                          .map(
                              known ->
                                  String.format(
                                      Locale.ROOT, "%.1f m", known / (double) each.placed()))
                          .orElse(""),
                      metres
                          .flatMap(known -> FloorMapping.hours(data, known))
                          .map(hours -> String.format(Locale.ROOT, "%.1f", hours))
                          .orElse(""))
                  .stripTrailing())
          .append('\n');
    }
    return text.toString();
  }

  static String of(Simulation result, DataSet data) {
    if (result.days().isEmpty()) {
      return "There are no lists for these days, so there is nothing to simulate.";
    }
    StringBuilder text =
        new StringBuilder("Columns occupied / available at each stage of the day.\n");
    Optional.ofNullable(result.assumed())
        .ifPresent(
            areas ->
                text.append(
                    "The sortation area takes %s columns, and the side area %s.\n"
                        .formatted(areas.sortation(), areas.side())));
    Set<String> own = data.table(StackTables.SCENARIOS).names(StackColumn.SCENARIO.spelling());
    List<Simulation> told =
        result.all().stream()
            .filter(
                each ->
                    own.contains(each.scenario())
                        || !Set.of(Methods.CLOSEST, Methods.FIRST_FIT).contains(each.scenario()))
            .toList();
    for (Simulation each : told) {
      text.append(told.size() == 1 ? "\n" : "\nScenario " + each.scenario() + "\n");
      text.append(
          each.weeks().size() > 1 ? "The last of " + each.weeks().size() + " drawn weeks:\n" : "");
      text.append(
              ROW.formatted(
                  "Date",
                  "Morning",
                  "Stored",
                  "Shipped",
                  "Evening",
                  "Unplaced",
                  "Unmet",
                  "Moved",
                  "In preferred departments"))
          .append('\n');
      each.days().forEach(day -> text.append(row(day).stripTrailing()).append('\n'));
      text.append(
          each.firstOverflow() == null
              ? fits(each.assumed())
              : "The first day on which something does not fit is " + each.firstOverflow());
      text.append(". At the end, ")
          .append(each.weeks().get(each.weeks().size() - 1).available())
          .append(" columns are available.\n");
      long breaches = breaches(each.days()).count();
      each.warnings().stream()
          .limit(breaches + MOST_WARNINGS)
          .forEach(warning -> text.append("Warning: ").append(warning).append('\n'));
      if (each.warnings().size() - breaches > MOST_WARNINGS) {
        text.append("Days on which the side area is overfull: ")
            .append(each.warnings().size() - breaches)
            .append(".\n");
      }
      text.append(risk(each.risk()));
    }
    return text
        + (result.scenarios().isEmpty() && result.metres().isEmpty()
            ? ""
            : comparison(result, data));
  }

  private static String fits(Simulation.@Nullable Assumed assumed) {
    return assumed == null || assumed.listsEnd() == null
        ? "Everything fits"
        : "It fits until " + assumed.listsEnd() + ", and the later days have no lists";
  }

  private static String row(SimulatedDay day) {
    List<Object> cells = new ArrayList<>(List.of(day.date()));
    for (Room room : day.stages()) {
      cells.add(String.format(Locale.ROOT, "%d / %4d", room.occupied(), room.available()));
    }
    cells.addAll(List.of(day.plan().unplaced(), day.missing(), day.moved()));
    cells.add(
        day.classes().stream()
            .map(each -> each.name() + " " + percent(each.share()))
            .collect(Collectors.joining(", ")));
    return ROW.formatted(cells.toArray());
  }

  private static String risk(@Nullable Risk risk) {
    return risk == null
        ? ""
        : "Weeks that overflow: %s of %s, or %s (95 %% confidence: %s to %s).\n"
            .formatted(
                risk.overflowing(),
                risk.weeks(),
                percent(risk.share()),
                percent(risk.low()),
                percent(risk.high()));
  }

  private static String percent(double share) {
    return Math.round(100 * share) + " %";
  }
}
