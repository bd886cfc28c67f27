package io.stackyard.coils.catalog;

import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.Size;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.report.Occupancy;
import io.stackyard.solver.Status;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;

/** A plan in a few lines, for a terminal. */
final class CoilSummary {
  private CoilSummary() {}

  static String of(Works works, CoilPlan plan) {
    Occupancy use = Occupancy.of(works, plan);
    Occupancy.Day busiest =
        Collections.max(use.days(), Comparator.comparingInt(Occupancy.Day::relocations));
    StringBuilder text = new StringBuilder();
    line(
        text,
        "Relocations from %s to %s: %,d, of which %,d mandatory and %,d avoidable.",
        works.firstDay(),
        works.date(works.days() - 1),
        plan.total(),
        plan.mandatory(),
        plan.avoidable());
    if (plan.status() == Status.OPTIMAL) {
      line(text, "%s", "Optimal: no plan has fewer.");
    } else if (plan.bound() != null) {
      line(text, "No plan has fewer than %,d.", plan.bound());
    }
    line(
        text,
        "Dispatches: %,d. The busiest day is %s, with %,d of %,d relocations.",
        plan.dispatches().size(),
        busiest.date(),
        busiest.relocations(),
        works.relocationsPerDay());
    int width =
        Math.max(
            9, works.warehouses().stream().mapToInt(each -> each.name().length()).max().orElse(0));
    String row = "%-" + width + "s %8s %8s  %s";
    line(text, "%n" + row, "Warehouse", "Slots", "Peak", "Most often full");
    for (int w = 0; w < works.warehouses().size(); w++) {
      int place = w;
      long peak = use.days().stream().mapToLong(day -> day.slotsUsed().get(place)).max().orElse(0);
      String full =
          use.bottlenecks().stream()
              .filter(each -> each.warehouse().equals(works.nameOf(place)))
              .findFirst()
              .map(
                  each ->
                      "class "
                          + new Size(each.widthClass(), each.diameterClass()).label()
                          + ", on "
                          + each.daysFull()
                          + " of "
                          + works.days()
                          + " days")
              .orElse("never");
      line(text, row, works.nameOf(w), works.warehouses().get(w).capacity(), peak, full);
    }
    return text.append("\nFor each day's work list, add --out plan.xlsx.").toString();
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void line(StringBuilder text, String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
