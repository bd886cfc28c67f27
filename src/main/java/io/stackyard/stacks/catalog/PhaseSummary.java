package io.stackyard.stacks.catalog;

import io.stackyard.stacks.model.MethodReport;
import io.stackyard.stacks.model.MethodReport.Model;
import io.stackyard.stacks.model.MethodReport.Phase;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The phases of {@code slap-o} and {@code slap-c} in words. */
final class PhaseSummary {
  private PhaseSummary() {}

  static String of(@Nullable MethodReport report) {
    if (report == null) {
      return "";
    }
    StringBuilder text = new StringBuilder();
    text.append("\nThe method's own objective, with δ as a ").append(report.preference());
    text.append(": ").append(report.objective()).append(".\n");
    for (int number = 1; number <= report.phases().size(); number++) {
      Phase phase = report.phases().get(number - 1);
      text.append(
          String.format(
              Locale.ROOT,
              "Phase %d took %.1f s and %s its start: from %d to %d%s.\n",
              number,
              phase.seconds(),
              phase.improved() ? "improved on" : "did not improve on",
              phase.start(),
              phase.objective(),
              phase.unplaced() > 0 ? ", with " + phase.unplaced() + " columns unplaced" : ""));
      phase.models().forEach(model -> text.append(line(model)));
    }
    return text.toString();
  }

  private static String line(Model model) {
    String size =
        model.constraints() == null
            ? String.format(Locale.ROOT, "up to %,d variables", model.variables())
            : String.format(
                Locale.ROOT,
                "%,d variables, %,d constraints",
                model.variables(),
                model.constraints());
    String gap =
        model.gap() == null
            ? "no bound"
            : String.format(Locale.ROOT, "a gap of %.2f %%", 100 * model.gap());
    String outcome =
        switch (model.outcome()) {
          case SOLVED -> "solved";
          case STOPPED ->
              model.constraints() == null ? "no time to build it" : "stopped with " + gap;
          case TOO_LARGE -> "too large to build, so its start was kept";
          case OUT_OF_MEMORY -> "out of memory with " + gap;
          case FAILED -> "SCIP failed, so its start was kept";
        };
    String products = model.products() + (model.products() == 1 ? " product" : " products");
    return "  " + products + ", " + size + ": " + outcome + ".\n";
  }
}
