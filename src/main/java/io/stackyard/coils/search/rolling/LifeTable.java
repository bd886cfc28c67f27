package io.stackyard.coils.search.rolling;

import io.stackyard.coils.model.Coil;
import io.stackyard.coils.model.Works;

/**
 * How long coils stay, learnt from the windows that have opened so far. Stock of unknown age has
 * one rate of its own, which also stands in for ages that have not been seen.
 */
final class LifeTable {
  /** The weight of the general rate, in coil-days, against what was seen at one age. */
  private static final double PRIOR = 30;

  private static final double USUAL_STAY = 15;
  private static final double FADING = 0.7;
  private static final int OLDEST = 200;

  /** What is expected of a coil within some days. */
  record Prospect(double leaves, double nights) {}

  private final double[] opened = new double[OLDEST + 1];
  private final double[] watched = new double[OLDEST + 1];
  private double oldOpened;
  private double oldWatched;

  /** Learns from one day of the works. */
  void watch(Works known, int day) {
    oldOpened *= FADING;
    oldWatched *= FADING;
    for (Coil coil : known.coils()) {
      if (coil.arrives() <= day && coil.opens() >= day) {
        int opens = coil.opens() == day ? 1 : 0;
        int age = age(coil, day);
        if (age == OLDEST) {
          oldOpened += opens;
          oldWatched++;
        } else {
          opened[age] += opens;
          watched[age]++;
        }
      }
    }
  }

  static int age(Coil coil, int day) {
    return Math.min(OLDEST, day - coil.arrives());
  }

  /** By age, for a coil whose window has not opened, over the days that follow. */
  Prospect[] prospects(int days) {
    double general = (oldOpened + 1) / (oldWatched + USUAL_STAY);
    Prospect[] prospects = new Prospect[OLDEST + 1];
    for (int age = 0; age <= OLDEST; age++) {
      double remains = 1;
      double nights = 0;

      for (int day = 1; day <= Math.min(days, OLDEST); day++) {
        int then = Math.min(OLDEST, age + day);
        // Until it is seen otherwise, a young coil is less likely to leave than an old one.
        double assumed = general * Math.min(1, 2 * then * general);
        remains *= 1 - (opened[then] + PRIOR * assumed) / (watched[then] + PRIOR);
        nights += remains;
      }
      prospects[age] = new Prospect(1 - remains, nights);
    }
    return prospects;
  }
}
