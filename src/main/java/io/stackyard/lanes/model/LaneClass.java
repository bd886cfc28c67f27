package io.stackyard.lanes.model;

/** Lanes of equal depth and travel cost. A lane holds one product. */
public record LaneClass(
    String name,
    String floor,
    int lanes,
    int depth,
    double storeCost,
    double retrieveCost,
    boolean levelled) {
  /** The lanes that this many pallets of one product fill. */
  public int lanesFor(int pallets) {
    return (pallets + depth - 1) / depth;
  }
}
