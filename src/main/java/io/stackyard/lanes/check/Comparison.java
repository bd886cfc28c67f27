package io.stackyard.lanes.check;

import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Supply;
import io.stackyard.solver.Status;
import java.util.List;

/**
 * Plans for one week under several rules, as in de Ridder's section 8.5.
 *
 * @param missing the rules that have no plan, as when model 1 cannot retrieve early to make room
 */
public record Comparison(List<LanePlan> plans, List<Missing> missing) {
  /** Rules without a plan. {@code INFEASIBLE} is a proof, and {@code UNKNOWN} is not. */
  public record Missing(int model, Supply supply, Status status, String reason) {
    public ModelVariant rules() {
      return new ModelVariant(model, supply);
    }
  }
}
