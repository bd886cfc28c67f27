package io.stackyard.stacks.catalog;

import io.stackyard.stacks.model.BatchQueue;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Step;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A plan as tables: the put-away list, and its figures. */
final class PlanSheets {
  private PlanSheets() {}

  static List<Sheet> of(Plan plan, DataSet data) {
    Layout layout = WarehouseMapping.layout(data);
    LocalDate date = plan.date();
    BatchQueue queue =
        date == null
            ? new BatchQueue(Handling.USUAL, List.of())
            : new BatchQueue(
                BatchMapping.handling(data, date),
                DayMapping.list(data, StackTables.STORAGE, date));
    return List.of(putAway(plan, layout, queue), figures(plan));
  }

  /** One row for each stack and batch, and one without a stack for a product's unplaced columns. */
  private static Sheet putAway(Plan plan, Layout layout, BatchQueue queue) {
    Object date = plan.date() == null ? "" : plan.date();
    List<List<Object>> rows = new ArrayList<>();
    for (Sequence sequence : plan.sequences()) {
      int order = 0;
      for (Step step : sequence.stacks()) {
        Stack stack = layout.stack(layout.indexOf(step.stack()));
        order++;
        int ground = step.ground();
        for (Demand part : queue.take(sequence.goods(), step.columns())) {
          int below = Math.min(ground, part.columns());
          ground -= below;
          rows.add(
              List.of(
                  date,
                  sequence.product(),
                  order,
                  stack.name(),
                  stack.block(),
                  stack.department(),
                  below,
                  part.columns() - below,
                  0,
                  part.batch().code(),
                  expiry(part)));
        }
      }
      for (Demand part : queue.take(sequence.goods(), sequence.unplaced())) {
        rows.add(
            List.of(
                date,
                sequence.product(),
                "",
                "",
                "",
                "",
                0,
                0,
                part.columns(),
                part.batch().code(),
                expiry(part)));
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
                "unplaced",
                "batch",
                "expires"),
            rows)
        .withoutBlank(StackTables.STORAGE.exports().rare());
  }

  private static Object expiry(Demand part) {
    return Objects.<Object>requireNonNullElse(part.batch().expires(), "");
  }

  private static Sheet figures(Plan plan) {
    List<List<Object>> rows =
        new ArrayList<>(
            List.of(
                List.of("status", plan.status().name()),
                List.of("score", plan.score()),
                List.of("bound", plan.bound() == null ? "" : plan.bound()),
                List.of("availableBefore", plan.availableBefore()),
                List.of("availableAfter", plan.availableAfter()),
                List.of("unplaced", plan.unplaced()),
                List.of("jumps", plan.jumps())));
    Optional.ofNullable(plan.metres()).ifPresent(metres -> rows.add(List.of("metres", metres)));
    Plan.Baseline mixed = plan.mixed();
    if (mixed != null) {
      rows.add(List.of("availableAfterIfMixed", mixed.availableAfter()));
    }
    return new Sheet("figures", List.of("figure", "value"), rows);
  }
}
