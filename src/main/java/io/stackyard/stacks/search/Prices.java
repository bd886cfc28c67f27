package io.stackyard.stacks.search;

/** What one {@link Master} hands to its pricing problems, with its thread's working memory. */
final class Prices {
  /** Each item's cost less its duals, or {@link Cover#NEVER} for one that is excluded. */
  final double[] ofItem;

  double perUnplaced;

  final Cover cover = new Cover();
  final CoverTable table = new CoverTable();

  private double[] states = new double[0];

  Prices(int items) {
    ofItem = new double[items];
  }

  /** An array of at least this size, with any contents. */
  double[] states(int size) {
    if (states.length < size) {
      states = new double[size];
    }
    return states;
  }
}
