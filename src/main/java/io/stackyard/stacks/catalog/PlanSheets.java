package io.stackyard.stacks.catalog;

import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Step;
import io.stackyard.tables.Sheet;
import java.util.ArrayList;
import java.util.List;

/** A plan as tables: the put-away list, and its figures. */
final class PlanSheets {
  private PlanSheets() {}

  static List<Sheet> of(Plan plan, Layout layout) {
    return List.of(putAway(plan, layout), figures(plan));
  }

  /** One row for each stack, and one without a stack for a product's unplaced columns. */
  private static Sheet putAway(Plan plan, Layout layout) {
    Object date = plan.date() == null ? "" : plan.date();
    List<List<Object>> rows = new ArrayList<>();
    for (Sequence sequence : plan.sequences()) {
      int order = 0;
      for (Step step : sequence.stacks()) {
        Stack stack = layout.stack(layout.indexOf(step.stack()));
        rows.add(
            List.of(
                date,
                sequence.product(),
                ++order,
                stack.name(),
                stack.block(),
                stack.department(),
                step.ground(),
                step.top(),
                0));
      }
      if (sequence.unplaced() > 0) {
        rows.add(List.of(date, sequence.product(), "", "", "", "", 0, 0, sequence.unplaced()));
      }
    }
    return new Sheet(
        "plan",
        List.of(
            "date",
            "product",
            "order",
            "stack",
            "block",
            "department",
            "ground",
            "top",
            "unplaced"),
        rows);
  }

  private static Sheet figures(Plan plan) {
    return new Sheet(
        "figures",
        List.of("figure", "value"),
        List.of(
            List.of("status", plan.status().name()),
            List.of("score", plan.score()),
            List.of("bound", plan.bound() == null ? "" : plan.bound()),
            List.of("availableBefore", plan.availableBefore()),
            List.of("availableAfter", plan.availableAfter()),
            List.of("unplaced", plan.unplaced()),
            List.of("jumps", plan.jumps())));
  }
}
