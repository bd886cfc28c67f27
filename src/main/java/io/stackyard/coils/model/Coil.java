package io.stackyard.coils.model;

import java.util.Map;
import java.util.Set;

/**
 * A coil. Warehouses are indices into the list of its {@link Works}, and days count from 0.
 *
 * @param arrives negative for a coil in stock, and {@link #LONG_AGO} if its age is not known
 * @param opens the first day of its dispatch window
 * @param closes the last day of its dispatch window
 * @param allowed where it may be taken, or empty for everywhere
 * @param stays whether it may not be moved once it is in its dispatch warehouse
 * @param footprints the slots that it needs, for the warehouses where that is not one
 */
public record Coil(
    String name,
    Size size,
    int warehouse,
    int arrives,
    int opens,
    int closes,
    int dispatchWarehouse,
    Set<Integer> allowed,
    boolean stays,
    Map<Integer, Integer> footprints) {
  public static final int ANYWHERE = -1;
  public static final int LONG_AGO = -100_000_000;
  public static final int NOT_KNOWN = 100_000_000;

  public int firstDay() {
    return Math.max(0, arrives);
  }

  public int firstDispatchDay() {
    return Math.max(firstDay(), opens);
  }

  public boolean mayEnter(int target) {
    return allowed.isEmpty() || allowed.contains(target);
  }

  public boolean mayLeaveFrom(int place) {
    return dispatchWarehouse == ANYWHERE || dispatchWarehouse == place;
  }

  public boolean heldIn(int place) {
    return stays && place == dispatchWarehouse;
  }

  public int footprint(int place) {
    return footprints.isEmpty() ? 1 : footprints.getOrDefault(place, 1);
  }

  /** The same coil at another place and time. */
  public Coil at(int place, int arrival, int from, int until) {
    return new Coil(
        name, size, place, arrival, from, until, dispatchWarehouse, allowed, stays, footprints);
  }
}
