package io.stackyard.routes.model;

/**
 * All that decides where an item may wait, and at what effort. Warehouses go by their place in the
 * {@link Network}.
 *
 * @param repair its repair centre, or {@link #NO_REPAIR}
 */
public record Route(int inbound, int outbound, int repair, boolean dry, boolean rests) {
  public static final int NO_REPAIR = -1;

  public boolean needsRepair() {
    return repair != NO_REPAIR;
  }
}
