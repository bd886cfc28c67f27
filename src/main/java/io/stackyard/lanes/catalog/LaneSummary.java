package io.stackyard.lanes.catalog;

import com.google.errorprone.annotations.FormatMethod;
import io.stackyard.lanes.check.Comparison;
import io.stackyard.lanes.check.LanePlan;
import io.stackyard.lanes.check.SupplyReplay;
import io.stackyard.lanes.model.ClassUse;
import io.stackyard.solver.Status;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** Plans for a person at a terminal. */
final class LaneSummary {
  private LaneSummary() {}

  static String of(LanePlan plan) {
    String proof =
        plan.status() == Status.OPTIMAL
            ? "which is optimal"
            : format("at most %.3f %% above the best possible", 100 * plan.gap());
    return format(
            "Model %d under %s supply costs %,.2f, %s.\n\n",
            plan.model(), plan.supply().word(), plan.cost(), proof)
        + terms(List.of(plan))
        + periods(plan)
        + replay(plan.replay());
  }

  static String of(Comparison comparison) {
    List<LanePlan> plans = comparison.plans();
    return line("Model", plans, plan -> String.valueOf(plan.model()))
        + line("Supply", plans, plan -> plan.supply().word())
        + terms(plans)
        + numbers("Pallets over the mean period", plans, plan -> plan.levelling().overTime())
        + numbers("Pallets over the mean class", plans, plan -> plan.levelling().overClass())
        + line(
            "Most pallets ahead of demand",
            plans,
            plan -> format("%,d", plan.levelling().mostAhead()))
        + (plans.get(0).replay().draws() == 0 ? "" : replays(plans))
        + comparison.missing().stream()
            .map(none -> "\n" + of(none) + "\n")
            .collect(Collectors.joining());
  }

  static String of(Comparison.Missing none) {
    return none.message().text();
  }

  private static String replays(List<LanePlan> plans) {
    return "\n"
        + line(
            "Failed draws",
            plans,
            plan -> plan.replay().failures() + " of " + plan.replay().draws())
        + numbers("Mean cost of a draw", plans, plan -> plan.replay().meanCost())
        + numbers("Pallets in another class", plans, plan -> plan.replay().meanDiverted())
        + numbers("Pallets not served", plans, plan -> plan.replay().meanUnserved());
  }

  private static String terms(List<LanePlan> plans) {
    return numbers("Storing", plans, plan -> plan.costs().store())
        + numbers("Retrieving", plans, plan -> plan.costs().retrieve())
        + numbers("Time penalty", plans, plan -> plan.costs().timePenalty())
        + numbers("Class penalty", plans, plan -> plan.costs().classPenalty())
        + numbers("Turnover", plans, plan -> plan.costs().turnover())
        + numbers("Cost", plans, LanePlan::cost)
        + numbers("Proven bound", plans, LanePlan::bound)
        + "\n";
  }

  private static String periods(LanePlan plan) {
    StringBuilder text = new StringBuilder("Period    Stored  Reserved  Retrieved  Lanes in use\n");
    plan.use().stream()
        .collect(Collectors.groupingBy(ClassUse::period, TreeMap::new, Collectors.toList()))
        .forEach(
            (period, use) ->
                text.append(
                    format(
                        "%6d %,9d %,9d %,10d  %,d of %,d\n",
                        period,
                        sum(use, ClassUse::stored),
                        sum(use, ClassUse::reserved),
                        sum(use, ClassUse::retrieved),
                        sum(use, ClassUse::lanesInUse),
                        sum(use, ClassUse::lanes))));
    return text.toString();
  }

  private static String replay(SupplyReplay replay) {
    if (replay.draws() == 0) {
      return "";
    }
    String text =
        format(
            "\nAgainst %,d drawn supplies it costs %,.2f on average and %,.2f at worst, and fails in %,d.\n",
            replay.draws(), replay.meanCost(), replay.worstCost(), replay.failures());
    return replay.failures() == 0
        ? text
        : text
            + format(
                "On average %,.1f pallets must use another class, and %,.1f find no lane or are not in stock when due.\n",
                replay.meanDiverted(), replay.meanUnserved());
  }

  private static long sum(List<ClassUse> use, ToLongFunction<ClassUse> figure) {
    return use.stream().mapToLong(figure).sum();
  }

  private static String numbers(
      String label, List<LanePlan> plans, ToDoubleFunction<LanePlan> figure) {
    return line(label, plans, plan -> format("%,.2f", figure.applyAsDouble(plan)));
  }

  private static String line(String label, List<LanePlan> plans, Function<LanePlan, String> cell) {
    return format("%-28s", label)
        + plans.stream()
            .map(plan -> format(" %13s", cell.apply(plan)))
            .collect(Collectors.joining())
        + "\n";
  }

  @FormatMethod
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
