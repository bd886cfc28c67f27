package io.stackyard.coils.search.rolling;

import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.Works;
import io.stackyard.message.Message;
import io.stackyard.solver.Budget;
import io.stackyard.solver.NoPlanException;
import java.util.List;

/**
 * Plans from what is known, carries out the first days, and plans again. A step sees a copy of the
 * works from which all later arrivals and windows are gone, so it cannot use them.
 */
public final class RollingHorizon {
  /** Plans the known days. */
  @FunctionalInterface
  public interface Step {
    /**
     * Returns a path for each of the coils, in their order.
     *
     * @param end the days that are left of the whole plan
     * @param binding how many of the known days will be carried out
     */
    List<Itinerary> plan(Works known, int end, int binding);
  }

  /** A long view changes little overnight, so a quarter of it is carried out at once. */
  private static final int STEPS_IN_A_VIEW = 4;

  private final Works works;
  private final List<Itinerary> paths;

  private RollingHorizon(Works works) {
    this.works = works;
    paths = Itinerary.of(works);
  }

  public static CoilPlan plan(Works works, int daysKnown, Step step, Budget budget) {
    RollingHorizon rolling = new RollingHorizon(works);
    for (int today = 0; today < works.days(); ) {
      budget.report("search", null, null);
      int end = works.days() - today;
      int view = Math.min(end, daysKnown + 1);
      int binding = view == end ? end : Math.max(1, view / STEPS_IN_A_VIEW);
      today += rolling.advance(today, view, binding, step);
    }
    return Itinerary.plan(works, rolling.paths);
  }

  /** A view without a plan is halved, since its far days may look better once they are near. */
  private int advance(int today, int view, int binding, Step step) {
    List<Itinerary> seen =
        paths.stream().filter(path -> path.first < today + view && path.leaves() >= today).toList();
    List<Coil> coils = seen.stream().map(path -> asKnown(path, today, view)).toList();
    Works known =
        new Works(
            works.date(today),
            view,
            works.warehouses(),
            coils,
            works.relocationsPerDay(),
            works.dispatchesPerDay());
    List<Itinerary> planned;
    try {
      planned = step.plan(known, works.days() - today, binding);
    } catch (NoPlanException none) {
      if (view > 1) {
        return advance(today, view / 2, 1, step);
      }
      throw NoPlanException.noneFound(
          none.why().then(today > 0 ? CoilRefusal.DAYS_NOT_REVISED.message() : Message.NONE));
    }
    for (int i = 0; i < seen.size(); i++) {
      carryOut(planned.get(i), seen.get(i), today, binding);
    }
    return binding;
  }

  private static Coil asKnown(Itinerary path, int today, int view) {
    Coil coil = path.coil;
    boolean announced = coil.opens() < today + view;
    return coil.at(
        path.place(today - 1),
        coil.arrives() == Coil.LONG_AGO ? Coil.LONG_AGO : coil.arrives() - today,
        announced ? coil.opens() - today : Coil.NOT_KNOWN,
        announced ? coil.closes() - today : Coil.NOT_KNOWN);
  }

  private static void carryOut(Itinerary planned, Itinerary path, int today, int binding) {
    for (int day = planned.first;
        day < binding && day <= Math.min(planned.last, planned.leaves());
        day++) {
      path.setPlace(today + day, planned.place(day));
    }
    if (planned.leaves() < binding) {
      path.leaveOn(today + planned.leaves());
    }
  }
}
