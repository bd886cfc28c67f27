package io.stackyard.coils.paper;

import io.stackyard.coils.model.Allowance;
import io.stackyard.coils.model.CoilRefusal;
import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.Works;
import io.stackyard.message.Message;
import io.stackyard.message.Term;
import io.stackyard.solver.NoPlanException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Algorithms 1 to 3 of Schneeberger, Doerner and Schilde. Each day it dispatches, finds the slots
 * that are short, and relocates the best-fitting coils, on an earlier day if the trucks are taken.
 * The slot grid answers what the paper asks its models (23) and (31).
 */
public final class Matheuristic {
  private final Works works;
  private final int end;
  private final List<Itinerary> paths;
  private final Projection stock;
  private final int[] trucks;
  private List<Itinerary> present = List.of();
  private int today;

  private Matheuristic(Works works, int end) {
    this.works = works;
    this.end = end;
    paths = Itinerary.of(works);
    stock = new Projection(works);
    trucks = new int[works.days()];
    for (Itinerary path : paths) {
      expectToLeave(path, path.coil.firstDispatchDay());
      stock.book(path, 1);
    }
  }

  /**
   * Plans the works.
   *
   * @param end the number of days of the whole plan, of which the works may be the known part
   */
  public static List<Itinerary> plan(Works works, int end, Allowance allowance) {
    Matheuristic steps = new Matheuristic(works, end);
    for (int day = 0; day < works.days(); day++) {
      allowance.giveUpIfOver();
      steps.plan(day);
    }
    return steps.paths;
  }

  private void plan(int day) {
    today = day;
    present = paths.stream().filter(path -> path.first <= day && day <= path.leaves()).toList();
    dispatch();
    for (Itinerary path : present) {
      if (path.night(day) >= 0
          && !path.fitsIn(path.night(day))
          && !relocate(day, fit -> fit.consider(path))) {
        throw stuck(CoilRefusal.NO_TRUCK_OR_SLOT.message(path.coil.name()));
      }
    }
    for (int w = 0; w < works.warehouses().size(); w++) {
      relieve(w);
    }
  }

  /** A coil that need not leave is not worth a truck. */
  private void expectToLeave(Itinerary path, int day) {
    boolean wanted = path.coil.closes() < end || path.coil.mayLeaveFrom(path.place(path.last));
    path.leaveOn(wanted && day <= path.last ? day : Itinerary.NEVER);
  }

  private void postpone(Itinerary path) {
    stock.book(path, -1);
    expectToLeave(path, today + 1);
    stock.book(path, 1);
  }

  /** Step 1. The paper's order decides only among coils whose windows close on the same day. */
  private void dispatch() {
    List<Itinerary> ready =
        new ArrayList<>(present.stream().filter(path -> path.leaves() == today).toList());
    Set<Itinerary> preventing = preventingRelocation(ready);
    ready.sort(
        Comparator.<Itinerary>comparingInt(path -> Math.min(path.coil.closes(), end))
            .thenComparing(path -> !preventing.contains(path))
            .thenComparingLong(
                path -> -(long) path.coil.size().width() * path.coil.size().diameter()));
    int gates = works.dispatchesPerDay();
    for (Itinerary path : ready) {
      boolean due = path.coil.closes() == today;
      if (gates > 0 && bringToGate(path, due)) {
        gates--;
      } else if (due) {
        throw stuck(
            CoilRefusal.LIMIT_USED_UP.message(
                Term.SETTING.of(gates == 0 ? "dispatches_per_day" : "relocations_per_day"),
                path.coil.name()));
      } else {
        postpone(path);
      }
    }
  }

  /** The paper's set E: the coils that leave a crowded set, if all who can leave were to stay. */
  private Set<Itinerary> preventingRelocation(List<Itinerary> ready) {
    Set<Itinerary> preventing = new HashSet<>();
    if (ready.size() > works.dispatchesPerDay()) {
      ready.forEach(path -> leaveOn(path, today + 1));
      for (Itinerary path : ready) {
        int place = path.place(today);
        if (!path.fitsIn(place) || stock.crowded(place, today).get(path.cell(place))) {
          preventing.add(path);
          leaveOn(path, today);
        }
      }
      ready.forEach(path -> leaveOn(path, today));
    }
    return preventing;
  }

  private void leaveOn(Itinerary path, int day) {
    stock.book(path, -1);
    path.leaveOn(day);
    stock.book(path, 1);
  }

  private boolean bringToGate(Itinerary path, boolean due) {
    int gate = path.coil.dispatchWarehouse();
    if (path.coil.mayLeaveFrom(path.place(today))) {
      return true;
    }
    // A coil that can wait leaves a quarter of the trucks to step 3.
    int usable = works.relocationsPerDay() - (due ? 0 : works.relocationsPerDay() / 4);
    if (trucks[today] < usable && path.coil.mayEnter(gate)) {
      move(path, today, gate);
      return true;
    }
    if (due && freeTruck()) {
      move(path, today, gate);
      return true;
    }
    return due && relocate(path.first, fit -> fit.consider(path, gate));
  }

  /** Brings one of today's other trips to a gate forward to an earlier day. */
  private boolean freeTruck() {
    for (Itinerary other : today == 0 ? List.<Itinerary>of() : present) {
      if (other.leaves() == today && other.movesOn(today)) {
        int gate = other.place(today);
        setPlaces(other, today, other.place(today - 1));
        if (relocate(other.first, fit -> fit.consider(other, gate))) {
          trucks[today]--;
          return true;
        }
        setPlaces(other, today, gate);
      }
    }
    return false;
  }

  /** Steps 2 and 3 for one warehouse. */
  private void relieve(int warehouse) {
    List<Itinerary> here = present.stream().filter(path -> path.night(today) == warehouse).toList();
    while (!stock.crowded(warehouse, today).isEmpty()) {
      List<Itinerary> crowd = crowd(here, warehouse);
      boolean noTruck = trucks[today] == works.relocationsPerDay();
      if (!relocate(0, fit -> crowd.forEach(fit::consider))
          && !(noTruck ? freeTruck() : displace(crowd, warehouse))) {
        throw stuck(
            CoilRefusal.SHORT_OF_SLOTS.message(
                works.nameOf(warehouse),
                stock.describe(warehouse, stock.crowded(warehouse, today)),
                noTruck
                    ? CoilRefusal.AND_NO_TRUCK.message()
                    : CoilRefusal.AND_NO_WAREHOUSE.message()));
      }
    }
  }

  /** The coils whose going would ease a warehouse tonight. */
  private List<Itinerary> crowd(List<Itinerary> among, int warehouse) {
    BitSet cells = stock.crowded(warehouse, today);
    return among.stream()
        .filter(path -> path.night(today) == warehouse && cells.get(path.cell(warehouse)))
        .toList();
  }

  /** Sends a coil to a full warehouse, and a smaller one on from there. */
  private boolean displace(List<Itinerary> crowd, int from) {
    Set<List<Object>> tried = new HashSet<>();
    for (Itinerary path : crowd) {
      for (int target = 0; target < works.warehouses().size(); target++) {
        if (BestFit.isFreeToGo(path, target, today, today)
            && tried.add(List.of(target, path.cell(target)))) {
          move(path, today, target);
          List<Itinerary> pushed = crowd(present, target);
          if (relocate(0, fit -> pushed.forEach(fit::consider))) {
            relieve(target);
            return true;
          }
          setPlaces(path, today, from);
          trucks[today]--;
        }
      }
    }
    return false;
  }

  /** Algorithm 3: relocates on the latest day that has a truck and a fitting coil. */
  private boolean relocate(int earliest, Consumer<BestFit> offer) {
    for (int day = today; day >= earliest; day--) {
      if (trucks[day] < works.relocationsPerDay()) {
        BestFit fit = new BestFit(works, stock, day, today, end);
        offer.accept(fit);
        Optional<BestFit.Fit> best = fit.best();
        if (best.isPresent()) {
          move(best.get().path(), day, best.get().target());
          return true;
        }
      }
    }
    return false;
  }

  private void move(Itinerary path, int day, int target) {
    setPlaces(path, day, target);
    trucks[day]++;
  }

  private void setPlaces(Itinerary path, int from, int warehouse) {
    stock.book(path, -1);
    for (int day = from; day <= path.last; day++) {
      path.setPlace(day, warehouse);
    }
    stock.book(path, 1);
  }

  private NoPlanException stuck(Message why) {
    return NoPlanException.noneFound(CoilRefusal.STUCK_ON.message(works.date(today), why));
  }
}
