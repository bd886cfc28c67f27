package io.stackyard.coils.report;

import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.Works;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;

/** A checked plan as people read it: its load on each day, and its tasks. */
public record CoilReport(Works works, CoilPlan plan, Occupancy use, List<Handling> tasks) {
  public static CoilReport of(Works works, CoilPlan plan) {
    return new CoilReport(works, plan, Occupancy.of(works, plan), WorkLists.of(works, plan));
  }

  public LocalDate lastDay() {
    return works.lastDay();
  }

  public boolean covers(LocalDate date) {
    return works.covers(date);
  }

  /** The day of the plan that is nearest to this one. */
  public LocalDate nearest(LocalDate date) {
    return covers(date) ? date : date.isAfter(lastDay()) ? lastDay() : works.firstDay();
  }

  public List<String> warehouses() {
    return works.warehouseNames();
  }

  public List<Handling> tasksOn(LocalDate date) {
    return tasks.stream().filter(task -> task.date().equals(date)).toList();
  }

  public List<Handling> pathOf(String coil) {
    return tasks.stream().filter(task -> task.coil().equals(coil)).toList();
  }

  /** The coil of exactly this name, or else all whose names hold these letters in either case. */
  public List<Coil> find(String typed) {
    String part = typed.toLowerCase(Locale.ROOT);
    List<Coil> like =
        works.coils().stream()
            .filter(coil -> coil.name().toLowerCase(Locale.ROOT).contains(part))
            .toList();
    return like.stream()
        .filter(coil -> coil.name().equals(typed))
        .findAny()
        .map(List::of)
        .orElse(like);
  }
}
