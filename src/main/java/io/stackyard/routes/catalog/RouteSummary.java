package io.stackyard.routes.catalog;

import io.stackyard.routes.model.Group;
import io.stackyard.routes.model.Indicators;
import io.stackyard.solver.Status;
import io.stackyard.tables.DataSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Results for a person at a terminal. */
final class RouteSummary {
  private static final String COLUMNS = "%9s %10s %13s %13s %8s %9s";
  private static final String HEADER =
      format(COLUMNS, "items", "effort", "extra effort", "storage days", "on time", "overflow");

  private RouteSummary() {}

  static String of(DataSet data, RouteResult result) {
    PolicyResult policy = result.policy();
    List<Group> groups =
        policy.groups().stream().filter(g -> g.colour().isEmpty() || g.type().isEmpty()).toList();
    int width =
        groups.stream().mapToInt(g -> (g.colour() + g.type()).length()).reduce(8, Math::max);
    List<String> lines = new ArrayList<>();
    lines.add(padded(policy.method(), width) + HEADER);
    lines.add(padded("All", width) + row(policy.overall()));
    groups.forEach(g -> lines.add(padded(g.colour() + g.type(), width) + row(g.indicators())));
    lines.add("");
    lines.add(
        format(
            "Picked up: %,d. Requests unserved: %,d.",
            policy.overall().pickedUp(), policy.unserved()));
    if (result.status() == Status.OPTIMAL) {
      lines.add("This effort is optimal: no policy can do with less, even with hindsight.");
    } else if (result.bound() != null) {
      lines.add(sentence(result.bound()));
    }
    if (RoutePolicies.usesScores(policy.method()) && data.rows(RouteTables.SCORES).isEmpty()) {
      lines.add("There are no scores, so this method took the warehouses in table order.");
    }
    return String.join("\n", lines);
  }

  static String of(PolicyComparison result) {
    List<String> lines = new ArrayList<>();
    lines.add(padded("method", 8) + HEADER);
    result.policies().forEach(each -> lines.add(padded(each.method(), 8) + row(each.overall())));
    lines.add("");
    lines.add(
        format(
            "Least effort: %s. Requests unserved, under every policy: %,d.",
            result.leastEffort().method(), result.leastEffort().unserved()));
    if (result.bound() != null) {
      lines.add(sentence(result.bound()));
    }
    return String.join("\n", lines);
  }

  static String of(DisruptionStudy study) {
    String columns = "%-14s %12s %12s %10s %10s";
    List<String> lines = new ArrayList<>();
    lines.add(
        format(
            "Method: %s. Disturbed days: %d. Seeds: %d.\n",
            study.method(), study.disturbed().get(0).days().size(), study.disturbed().size()));
    lines.add(format(columns, "", "undisturbed", "disturbed", "change", "deviation"));
    for (DisruptionStudy.Change change : study.changes()) {
      if (change.overall()) {
        String name = change.indicator();
        lines.add(
            format(
                columns,
                name.replaceAll("(\\p{Lu})", " $1").toLowerCase(Locale.ROOT),
                value(name, change.undisturbed()),
                value(name, change.mean()),
                (change.mean() > change.undisturbed() ? "+" : "")
                    + value(name, change.mean() - change.undisturbed()),
                value(name, change.deviation())));
      }
    }
    return String.join("\n", lines);
  }

  private static String value(String indicator, double value) {
    return switch (PolicyResult.unit(indicator)) {
      case SHARE -> percent(value);
      case DAYS -> format("%.1f", value);
      case NUMBER -> format("%,.0f", value);
    };
  }

  private static String sentence(EffortBound bound) {
    return format(
        "No policy can do with less than effort %,d (%s extra), even with hindsight.",
        bound.effort(), percent(bound.extraEffort()));
  }

  private static String row(Indicators of) {
    return format(
        COLUMNS,
        format("%,d", of.items()),
        format("%,d", of.effort()),
        percent(of.extraEffort()),
        format("%.1f", of.storageDays()),
        percent(of.onTime()),
        format("%,d", of.overflow()));
  }

  private static String percent(double share) {
    return format("%.1f %%", 100 * share);
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(width - text.length());
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
