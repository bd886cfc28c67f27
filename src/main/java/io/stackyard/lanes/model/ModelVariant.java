package io.stackyard.lanes.model;

import java.util.List;

/** One of the four models of de Ridder's section 6.3, under one kind of supply. */
public record ModelVariant(int model, Supply supply) {
  public static final List<Integer> MODELS = List.of(1, 2, 3, 4);

  public ModelVariant {
    if (!MODELS.contains(model)) {
      throw new IllegalArgumentException("There is no model " + model);
    }
  }

  public boolean retrievesEarly() {
    return model >= 2;
  }

  /** The week's penalties, with 0 for those that this model lacks. */
  public Week.Penalties penalties(Week week) {
    Week.Penalties all = week.penalties();
    return new Week.Penalties(
        model >= 2 ? all.time() : 0,
        model >= 3 ? all.laneClass() : 0,
        model >= 4 ? all.turnover() : 0);
  }
}
