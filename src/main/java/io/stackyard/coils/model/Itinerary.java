package io.stackyard.coils.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where one coil is on each day of a plan in the making, and where it could be. */
public final class Itinerary {
  public static final int NEVER = Integer.MAX_VALUE;

  public final Coil coil;
  public final int first;

  /** The last day that it can spend in the works and in the plan. */
  public final int last;

  private final int[] cells;
  private final int[] places;
  private int leaves = NEVER;

  private Itinerary(Coil coil, int days, int[] cells) {
    this.coil = coil;
    this.first = coil.firstDay();
    this.last = Math.min(coil.closes(), days - 1);
    this.cells = cells;
    this.places = new int[last - first + 1];
    Arrays.fill(places, coil.warehouse());
  }

  /** One for each coil that arrives in time, which so far stays where it arrives. */
  public static List<Itinerary> of(Works works) {
    List<SlotGrid> grids = SlotGrid.of(works);
    Map<List<Object>, int[]> known = new HashMap<>();
    List<Itinerary> all = new ArrayList<>();
    for (Coil coil : works.coils()) {
      if (coil.arrives() < works.days()) {
        int[] cells =
            known.computeIfAbsent(
                List.of(coil.size(), coil.footprints()), key -> cells(works, grids, coil));
        all.add(new Itinerary(coil, works.days(), cells));
      }
    }
    return all;
  }

  private static int[] cells(Works works, List<SlotGrid> grids, Coil coil) {
    int[] cells = new int[grids.size()];
    Arrays.setAll(
        cells,
        w ->
            works.warehouses().get(w).slotsFor(coil.size()) < coil.footprint(w)
                ? SlotGrid.NO_CELL
                : grids.get(w).cellOf(coil.size()));
    return cells;
  }

  /** Its cell in that warehouse's grid, or {@link SlotGrid#NO_CELL}. */
  public int cell(int warehouse) {
    return cells[warehouse];
  }

  public boolean fitsIn(int warehouse) {
    return cells[warehouse] != SlotGrid.NO_CELL;
  }

  /** Its warehouse after that day's relocations. */
  public int place(int day) {
    return day < first ? coil.warehouse() : places[day - first];
  }

  public void setPlace(int day, int warehouse) {
    places[day - first] = warehouse;
  }

  /** The day of its dispatch, or {@link #NEVER}. */
  public int leaves() {
    return leaves;
  }

  public void leaveOn(int day) {
    leaves = day;
  }

  public boolean movesOn(int day) {
    return day <= leaves && place(day) != place(day - 1);
  }

  /** Its warehouse in the night after that day, or -1 once it has left. */
  public int night(int day) {
    return day < leaves ? places[day - first] : -1;
  }

  public int relocations() {
    int count = 0;
    for (int day = first; day <= last; day++) {
      count += movesOn(day) ? 1 : 0;
    }
    return count;
  }

  public Itinerary copy() {
    Itinerary copy = new Itinerary(coil, last + 1, cells);
    copy.follow(this);
    return copy;
  }

  public boolean sameAs(Itinerary other) {
    return leaves == other.leaves && Arrays.equals(places, other.places);
  }

  /** Takes over another path of the same coil. */
  public void follow(Itinerary other) {
    System.arraycopy(other.places, 0, places, 0, places.length);
    leaves = other.leaves;
  }

  public static CoilPlan plan(Works works, List<Itinerary> itineraries) {
    List<CoilPlan.Relocation> relocations = new ArrayList<>();
    List<CoilPlan.Dispatch> dispatches = new ArrayList<>();
    for (Itinerary each : itineraries) {
      String name = each.coil.name();
      for (int day = each.first; day <= each.last; day++) {
        if (each.movesOn(day)) {
          relocations.add(
              new CoilPlan.Relocation(
                  works.date(day),
                  name,
                  works.nameOf(each.place(day - 1)),
                  works.nameOf(each.place(day))));
        }
      }
      if (each.leaves != NEVER) {
        dispatches.add(new CoilPlan.Dispatch(works.date(each.leaves), name));
      }
    }
    return CoilPlan.of(works, relocations, dispatches);
  }
}
