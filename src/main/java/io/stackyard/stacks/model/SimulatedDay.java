package io.stackyard.stacks.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.List;

/**
 * What happened on one day.
 *
 * @param missing the columns of the shipping list that were not in stock
 * @param moved the columns that housekeeping moved
 * @param side the most that the side area held on this day
 */
public record SimulatedDay(
    LocalDate date,
    Plan plan,
    @JsonProperty("short") long missing,
    long moved,
    Room beforeAssignment,
    Room afterAssignment,
    Room afterShipping,
    Room afterHousekeeping,
    long side,
    List<ClassShare> classes,
    List<Move> moves) {

  /**
   * How much of one class went to its preferred departments, as in the paper's Table 9.
   *
   * @param columns on the day's storage list
   */
  public record ClassShare(
      @JsonProperty("class") String name, long columns, long preferred, double share) {}

  /** In the order of the day. */
  public List<Room> stages() {
    return List.of(beforeAssignment, afterAssignment, afterShipping, afterHousekeeping);
  }

  /** Whether columns found no stack, or the side area held more than it can. */
  public boolean overflows(Rules rules) {
    return plan.unplaced() > 0 || side > rules.side();
  }
}
