package io.stackyard.coils.search.pricing;

import io.stackyard.coils.model.Itinerary;
import io.stackyard.coils.model.Works;

/** What a coil is expected to cost after the last day, in relocations. */
@FunctionalInterface
public interface EndCosts {
  /** By the warehouse in which it ends. Nothing is negative, and the array is only read. */
  double[] of(Itinerary coil);

  static EndCosts none(Works works) {
    double[] nothing = new double[works.warehouses().size()];
    return coil -> nothing;
  }
}
