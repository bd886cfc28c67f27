package io.stackyard.lanes.model;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * What one class does in one period.
 *
 * @param lanesInUse between storing and retrieving, with the room kept for extra pallets
 */
public record ClassUse(
    int period,
    @JsonProperty("class") String laneClass,
    String floor,
    int lanes,
    int lanesInUse,
    int stored,
    int reserved,
    int retrieved) {
  /** The pallets that count in the time and class penalties. */
  public int activity() {
    return stored + retrieved;
  }
}
