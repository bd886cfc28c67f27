package io.stackyard.stacks.search;

/** One way to act for one {@link Party}: the pieces that a product takes, or that a run gives. */
final class Pattern {
  final int party;

  /** Indices into {@link Market#items}, each as often as it occurs. */
  final int[] items;

  final int unplaced;
  final double cost;

  Pattern(int party, int[] items, int unplaced, double cost) {
    this.party = party;
    this.items = items;
    this.unplaced = unplaced;
    this.cost = cost;
  }
}
