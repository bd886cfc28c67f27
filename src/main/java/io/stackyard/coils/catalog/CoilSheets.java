package io.stackyard.coils.catalog;

import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.Works;
import io.stackyard.coils.report.Handling;
import io.stackyard.coils.report.Occupancy;
import io.stackyard.coils.report.WorkLists;
import io.stackyard.tables.Sheet;
import java.util.ArrayList;
import java.util.List;

/** A plan as tables. */
public final class CoilSheets {
  private CoilSheets() {}

  static List<Sheet> of(Works works, CoilPlan plan) {
    Occupancy use = Occupancy.of(works, plan);
    return List.of(
        workList(WorkLists.of(works, plan)),
        Sheet.of(
            "relocations",
            List.of("date", "coil", "from", "to"),
            plan.relocations(),
            step -> List.of(step.date(), step.coil(), step.from(), step.to())),
        Sheet.of(
            "dispatches",
            List.of("date", "coil"),
            plan.dispatches(),
            step -> List.of(step.date(), step.coil())),
        Sheet.of(
            "days",
            List.of("date", "arrivals", "mandatory", "avoidable", "dispatches"),
            use.days(),
            day ->
                List.of(
                    day.date(),
                    day.arrivals(),
                    day.mandatory(),
                    day.avoidable(),
                    day.dispatches())),
        slotsUsed(works, use),
        Sheet.of(
            "bottlenecks",
            List.of("warehouse", "width_class", "diameter_class", "slots", "days_full"),
            use.bottlenecks(),
            each ->
                List.of(
                    each.warehouse(),
                    each.widthClass(),
                    each.diameterClass(),
                    each.slots(),
                    each.daysFull())));
  }

  public static Sheet workList(List<Handling> tasks) {
    return Sheet.of(
        "work_list",
        List.of(
            "date", "task", "coil", "coil_class", "from", "from_slot_class", "to", "to_slot_class"),
        tasks,
        task ->
            List.of(
                task.date(),
                task.kind().word(),
                task.coil(),
                task.size(),
                task.from(),
                task.fromClass(),
                task.to(),
                task.toClass()));
  }

  /** The slot classes of the coils that stand in stock when a plan begins. */
  public static Sheet openingStock(List<Handling> standing) {
    return Sheet.of(
        "opening_stock",
        List.of("coil", "coil_class", "warehouse", "slot_class"),
        standing,
        task -> List.of(task.coil(), task.size(), task.to(), task.toClass()));
  }

  private static Sheet slotsUsed(Works works, Occupancy use) {
    List<List<Object>> rows = new ArrayList<>();
    for (int w = 0; w < works.warehouses().size(); w++) {
      long slots = works.warehouses().get(w).capacity();
      for (Occupancy.Day day : use.days()) {
        rows.add(List.of(works.nameOf(w), day.date(), day.slotsUsed().get(w), slots));
      }
    }
    return new Sheet("use", List.of("warehouse", "date", "slots_used", "slots"), rows);
  }
}
