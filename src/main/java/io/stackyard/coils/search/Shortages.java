package io.stackyard.coils.search;

import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.model.CoilWarehouse;
import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.Size;
import io.stackyard.coils.model.SlotGrid;
import io.stackyard.coils.model.Works;
import io.stackyard.message.Message;
import io.stackyard.message.Term;
import io.stackyard.solver.NoPlanException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Proofs by counting that no plan exists. Each names the day and what is short. */
public final class Shortages {
  private Shortages() {}

  /** Throws a {@link NoPlanException} if one of the proofs holds. */
  public static void refuse(Works works) {
    List<Itinerary> coils = Itinerary.of(works);
    coils.forEach(each -> refuseStranded(works, each));
    refuseRush(
        works,
        works::mustLeave,
        Coil::firstDispatchDay,
        works.dispatchesPerDay(),
        CoilRefusal.TO_DISPATCH.message(),
        "dispatches_per_day");
    refuseRush(
        works,
        works::isMandatory,
        Coil::firstDay,
        works.relocationsPerDay(),
        CoilRefusal.TO_RELOCATE.message(),
        "relocations_per_day");
    for (int w = 0; w < works.warehouses().size(); w++) {
      int here = w;
      List<Coil> tied =
          coils.stream()
              .filter(each -> each.coil.warehouse() == here && isTied(works, each))
              .map(each -> each.coil)
              .toList();
      refuseCrowd(
          works,
          works.warehouses().get(w),
          works.nameOf(w),
          tied,
          coil -> coil.footprint(here),
          CoilRefusal.TIED_COILS.message());
    }
    Map<Size, Integer> slots = new HashMap<>();
    works
        .warehouses()
        .forEach(
            each -> each.slots().forEach((size, count) -> slots.merge(size, count, Integer::sum)));
    refuseCrowd(
        works,
        new CoilWarehouse("", slots),
        CoilRefusal.WHOLE_SITE.message(),
        works.coils(),
        coil -> 1,
        CoilRefusal.COILS_IN_STOCK.message());
  }

  private static boolean isTied(Works works, Itinerary each) {
    Coil coil = each.coil;
    return works.relocationsPerDay() == 0
        || coil.heldIn(coil.warehouse())
        || IntStream.range(0, works.warehouses().size())
            .noneMatch(w -> w != coil.warehouse() && coil.mayEnter(w) && each.fitsIn(w));
  }

  private static void refuseStranded(Works works, Itinerary each) {
    Coil coil = each.coil;
    if (coil.opens() > each.first && !each.fitsIn(coil.warehouse()) && isTied(works, each)) {
      throw NoPlanException.proven(
          CoilRefusal.COIL_STRANDED.message(
              works.date(each.first),
              coil.name(),
              coil.size().label(),
              works.nameOf(coil.warehouse())));
    }
  }

  /** Looks for a run of days in which more coils need a daily limit than it lets through. */
  private static void refuseRush(
      Works works,
      Predicate<Coil> needs,
      ToIntFunction<Coil> earliest,
      int limit,
      Message what,
      String setting) {
    Map<Integer, List<Coil>> due =
        works.coils().stream().filter(needs).collect(Collectors.groupingBy(Coil::closes));
    int[] from = new int[works.days()];
    for (int last = 0; last < works.days(); last++) {
      due.getOrDefault(last, List.of()).forEach(coil -> from[earliest.applyAsInt(coil)]++);
      long count = 0;
      for (int first = last; first >= 0; first--) {
        count += from[first];
        long most = (long) limit * (last - first + 1);
        if (count > most) {
          Message when =
              first == last
                  ? CoilRefusal.ON_DAY.message(works.date(last))
                  : CoilRefusal.FROM_DAY_TO_DAY.message(works.date(first), works.date(last));
          throw NoPlanException.proven(
              (count == 1 ? CoilRefusal.ONE_COIL_TOO_MANY : CoilRefusal.TOO_MANY_COILS)
                  .message(when, count, what, Term.SETTING.of(setting), most));
        }
      }
    }
  }

  /** Looks for a night on which the coils that cannot have left do not fit. */
  private static void refuseCrowd(
      Works works,
      CoilWarehouse warehouse,
      Object name,
      List<Coil> coils,
      ToIntFunction<Coil> footprint,
      Message who) {
    SlotGrid grid = new SlotGrid(warehouse);
    Map<Integer, List<Coil>> arriving =
        coils.stream().collect(Collectors.groupingBy(Coil::firstDay));
    Map<Integer, List<Coil>> leaving =
        coils.stream().collect(Collectors.groupingBy(Coil::firstDispatchDay));
    long[] load = new long[grid.cells()];
    for (int day = 0; day < works.days(); day++) {
      for (int sign : new int[] {1, -1}) {
        for (Coil coil : (sign > 0 ? arriving : leaving).getOrDefault(day, List.of())) {
          int cell = grid.cellOf(coil.size());
          if (cell != SlotGrid.NO_CELL) {
            load[cell] += (long) sign * footprint.applyAsInt(coil);
          }
        }
      }
      BitSet crowded = grid.crowded(load);
      if (!crowded.isEmpty()) {
        throw NoPlanException.proven(
            CoilRefusal.CROWDED.message(
                works.date(day),
                name,
                grid.describe(crowded),
                crowded.stream().mapToLong(grid::slots).sum(),
                who,
                crowded.stream().mapToLong(cell -> load[cell]).sum()));
      }
    }
  }
}
