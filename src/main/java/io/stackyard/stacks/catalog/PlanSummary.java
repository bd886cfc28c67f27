package io.stackyard.stacks.catalog;

import io.stackyard.solver.Status;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.Step;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.TableSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plan in words, for a person at a terminal. */
final class PlanSummary {
  private static final int WIDTH = 100;

  private PlanSummary() {}

  static String of(Plan plan, DataSet data) {
    StringBuilder text = new StringBuilder();
    if (plan.sequences().isEmpty()) {
      text.append("The storage list is empty, so there is nothing to put away.\n");
    } else {
      text.append("Plan for ").append(plan.date()).append(", by ").append(plan.method());
      text.append(". Stacks are in the order of filling, with columns on the ground + on top.\n\n");
    }
    int names = plan.sequences().stream().mapToInt(s -> s.goods().label().length()).max().orElse(0);
    plan.sequences().forEach(sequence -> text.append(line(sequence, names)));
    text.append('\n').append(unplaced(plan));
    text.append("Room left: ").append(plan.availableAfter()).append(" columns, of ");
    text.append(plan.availableBefore()).append(" before.\nScore: ").append(plan.score());
    if (plan.score() < plan.availableAfter()) {
      text.append(", after ").append(plan.availableAfter() - plan.score());
      text.append(" for stacks outside preferred departments");
    }
    return text.append(".\n")
            .append(gain(plan))
            .append(driving(plan, data))
            .append(mixing(plan))
            .append(proof(plan))
            .append('\n')
        + PhaseSummary.of(plan.report());
  }

  private static String line(Sequence sequence, int names) {
    List<String> parts = new ArrayList<>();
    for (Step step : sequence.stacks()) {
      String top = step.top() > 0 ? "+" + step.top() : "";
      parts.add(step.stack() + " (" + (step.open() ? "open, " : "") + step.ground() + top + ")");
    }
    if (sequence.unplaced() > 0) {
      parts.add(sequence.unplaced() + " UNPLACED");
    }
    StringBuilder text = new StringBuilder(sequence.goods().label());
    text.append(" ".repeat(names - sequence.goods().label().length()));
    int lineStart = 0;
    for (String part : parts) {
      int used = text.length() - lineStart;
      if (used > names && used + part.length() + 2 > WIDTH) {
        lineStart = text.append('\n').length();
        text.append(" ".repeat(names));
      }
      text.append("  ").append(part);
    }
    return text.append('\n').toString();
  }

  private static String unplaced(Plan plan) {
    if (plan.unplaced() == 0) {
      return "";
    }
    return plan.sequences().stream()
        .filter(sequence -> sequence.unplaced() > 0)
        .map(sequence -> sequence.unplaced() + " of " + sequence.goods().label())
        .collect(Collectors.joining(", ", "Unplaced columns: " + plan.unplaced() + " (", ").\n"));
  }

  private static String gain(Plan plan) {
    Plan.Baseline usual = plan.firstFit();
    if (usual == null || "first-fit".equals(plan.method())) {
      return "";
    }
    String placed =
        usual.unplaced() == plan.unplaced()
            ? ""
            : String.format(
                Locale.ROOT, "%+d columns placed, ", usual.unplaced() - plan.unplaced());
    return String.format(
        Locale.ROOT,
        "Gain over first fit: %s%+d columns of room, %+d in score.\n",
        placed,
        plan.availableAfter() - usual.availableAfter(),
        plan.score() - usual.score());
  }

  private static String driving(Plan plan, DataSet data) {
    Long metres = plan.metres();
    if (metres == null) {
      return FloorMapping.isPlaced(data)
          ? "For metres, add the table gates, with a line and a door.\n"
          : "";
    }
    return "Loaded driving: "
        + kilometres(metres)
        + FloorMapping.hours(data, (double) metres)
            .map(hours -> String.format(Locale.ROOT, ", or %.1f hours", hours))
            .orElse("")
        + "."
        + driving("Closest", plan.closest(), plan)
        + driving("First fit", plan.firstFit(), plan)
        + "\n";
  }

  private static String driving(String rule, Plan.@Nullable Baseline other, Plan plan) {
    return other == null || other.metres() == null
        ? ""
        : String.format(
            Locale.ROOT,
            " %s drives %s and leaves %d of room%s.",
            rule,
            kilometres(other.metres()),
            other.availableAfter(),
            other.unplaced() == plan.unplaced() ? "" : ", with " + other.unplaced() + " unplaced");
  }

  static String kilometres(long metres) {
    return String.format(Locale.ROOT, "%.1f km", (double) metres / 1000);
  }

  private static String mixing(Plan plan) {
    Plan.Baseline mixed = plan.mixed();
    return mixed == null
        ? ""
        : String.format(
            Locale.ROOT,
            "Mixing batches would give %+d columns of room, and %+d columns placed.\n",
            mixed.availableAfter() - plan.availableAfter(),
            plan.unplaced() - mixed.unplaced());
  }

  private static String proof(Plan plan) {
    Long bound = plan.bound();
    if (plan.status() == Status.OPTIMAL) {
      return plan.unplaced() == 0
          ? "Proven optimal: no plan scores higher."
          : "Proven optimal: no plan places more columns, or as many with a higher score.";
    } else if (bound == null) {
      return "Not proven optimal: there is no bound on the score.";
    } else if (bound == plan.score()) {
      return "Not proven optimal: a plan that places more columns may exist.";
    }
    return "Not proven optimal: no plan that places as many columns scores above %s, a gap of %s."
        .formatted(bound, bound - plan.score());
  }

  /** Notes on rules that name a department or a block without stacks, which may be a slip. */
  static String unknownNames(DataSet data) {
    return unknown(data, StackTables.PREFERENCES, "department")
        + unknown(data, StackTables.CAPACITIES, "block");
  }

  private static String unknown(DataSet data, TableSpec table, String column) {
    Set<String> known =
        data.rows(StackTables.STACKS).stream()
            .map(row -> row.text(column))
            .collect(Collectors.toSet());
    return data.rows(table).stream()
        .map(row -> row.text(column))
        .filter(name -> !known.contains(name))
        .distinct()
        .map(
            name ->
                "Note: %s names the %s \"%s\", which has no stacks.\n"
                    .formatted(table.name(), column, name))
        .collect(Collectors.joining());
  }
}
