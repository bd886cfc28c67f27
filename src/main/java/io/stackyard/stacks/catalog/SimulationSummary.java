package io.stackyard.stacks.catalog;

import io.stackyard.stacks.model.Risk;
import io.stackyard.stacks.model.Room;
import io.stackyard.stacks.model.SimulatedDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A simulation in words, for a person at a terminal. */
final class SimulationSummary {
  private static final String ROW = "%-10s %14s %14s %14s %14s %9s %6s %6s  %s";
  private static final int MOST_WARNINGS = 3;

  private SimulationSummary() {}

  static String of(Simulation result) {
    if (result.days().isEmpty()) {
      return "There are no lists for these days, so there is nothing to simulate.";
    }
    StringBuilder text =
        new StringBuilder("Columns occupied / available at each stage of the day.\n");
    for (Simulation each : result.all()) {
      text.append(result.scenarios().isEmpty() ? "\n" : "\nScenario " + each.scenario() + "\n");
      text.append(
          each.weeks().size() > 1 ? "The last of " + each.weeks().size() + " drawn weeks:\n" : "");
      text.append(
              ROW.formatted(
                  "Date",
                  "Morning",
                  "Stored",
                  "Shipped",
                  "Tidied",
                  "Unplaced",
                  "Short",
                  "Moved",
                  "In preferred departments"))
          .append('\n');
      each.days().forEach(day -> text.append(row(day).stripTrailing()).append('\n'));
      text.append(
          each.firstOverflow() == null
              ? "Everything fits"
              : "The first day on which something does not fit is " + each.firstOverflow());
      text.append(". At the end, ")
          .append(each.weeks().get(each.weeks().size() - 1).available())
          .append(" columns are available.\n");
      each.warnings().stream()
          .limit(MOST_WARNINGS)
          .forEach(warning -> text.append("Warning: ").append(warning).append('\n'));
      if (each.warnings().size() > MOST_WARNINGS) {
        text.append("Days on which the side area is overfull: ")
            .append(each.warnings().size())
            .append(".\n");
      }
      text.append(risk(each.risk()));
    }
    return text.toString();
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
