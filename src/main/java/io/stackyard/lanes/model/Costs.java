package io.stackyard.lanes.model;

/** A plan's cost by term, de Ridder's equation (46). A term that the model lacks is 0. */
public record Costs(
    double store, double retrieve, double timePenalty, double classPenalty, double turnover) {
  public double travel() {
    return store + retrieve;
  }

  public double total() {
    return travel() + timePenalty + classPenalty + turnover;
  }
}
