package io.stackyard.rolls.search.retrieval;

/**
 * The relocations still needed, at least: one for each blocking roll, and one for each blocking
 * layer, after Lu, Zeng and Liu.
 *
 * <p>A layer has one roll of every strip, all due later than some roll behind the layer. So the
 * first of them to leave its place is relocated, while the others still stand. If every blocking
 * roll of the layer would block again wherever it went, that relocation frees no roll, and is
 * extra.
 */
final class LowerBound {
  private final Bay bay;
  private final int[] layer;

  LowerBound(Bay bay) {
    this.bay = bay;
    this.layer = new int[bay.strips()];
  }

  int remaining() {
    if (bay.cleared()) {
      return 0;
    }
    for (int strip = 0; strip < layer.length; strip++) {
      layer[strip] = bay.height(strip);
    }
    int layers = 0;
    while (findNextLayer()) {
      layers++;
    }
    return bay.blocking() + layers;
  }

  private boolean findNextLayer() {
    for (int strip = 0; strip < layer.length; strip++) {
      if (--layer[strip] < 0) {
        return false;
      }
    }
    boolean lowered = true;
    while (lowered) {
      lowered = false;
      int firstBehind = bay.never();
      int latestWelcome = 0;
      for (int strip = 0; strip < layer.length; strip++) {
        firstBehind = Math.min(firstBehind, bay.earliestBelow(strip, layer[strip]));
        latestWelcome = Math.max(latestWelcome, bay.earliestBelow(strip, layer[strip] + 1));
      }
      for (int strip = 0; strip < layer.length; strip++) {
        int due = bay.due(strip, layer[strip]);
        boolean blocks = due > bay.earliestBelow(strip, layer[strip]);
        if (due <= firstBehind || (blocks && due <= latestWelcome)) {
          if (--layer[strip] < 0) {
            return false;
          }
          lowered = true;
        }
      }
    }
    return true;
  }
}
