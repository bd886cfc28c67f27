package io.stackyard.coils.model;

import java.time.LocalDate;
import java.util.List;

/**
 * The problem: a steel works' warehouses, its coils, and the days to plan.
 *
 * @param taken where the stock is known to stand. Only the work lists use it, since rearranging is
 *     free.
 */
public record Works(
    LocalDate firstDay,
    int days,
    List<CoilWarehouse> warehouses,
    List<Coil> coils,
    int relocationsPerDay,
    int dispatchesPerDay,
    List<SlotTaken> taken) {
  public Works(
      LocalDate firstDay,
      int days,
      List<CoilWarehouse> warehouses,
      List<Coil> coils,
      int relocationsPerDay,
      int dispatchesPerDay) {
    this(firstDay, days, warehouses, coils, relocationsPerDay, dispatchesPerDay, List.of());
  }

  public LocalDate lastDay() {
    return date(days - 1);
  }

  public boolean covers(LocalDate date) {
    return !date.isBefore(firstDay) && !date.isAfter(lastDay());
  }

  public List<String> warehouseNames() {
    return warehouses.stream().map(CoilWarehouse::name).toList();
  }

  public LocalDate date(int day) {
    return firstDay.plusDays(day);
  }

  public String nameOf(int warehouse) {
    return warehouses.get(warehouse).name();
  }

  public boolean mustLeave(Coil coil) {
    return coil.closes() < days;
  }

  /** Whether every plan relocates this coil, because it must leave from another warehouse. */
  public boolean isMandatory(Coil coil) {
    return mustLeave(coil) && !coil.mayLeaveFrom(coil.warehouse());
  }

  public int mandatory() {
    return (int) coils.stream().filter(this::isMandatory).count();
  }

  public Works withCoils(List<Coil> others) {
    return new Works(
        firstDay, days, warehouses, others, relocationsPerDay, dispatchesPerDay, taken);
  }

  /** Every window opened earlier and closed later, as in section 4.2.4 of the paper. */
  public Works widened(int by) {
    return withCoils(
        coils.stream()
            .map(c -> c.at(c.warehouse(), c.arrives(), c.opens() - by, c.closes() + by))
            .toList());
  }
}
