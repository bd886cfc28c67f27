package io.stackyard.stacks.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What happened on one day.
 *
 * @param plan of a day in rounds, their sum
 * @param afterAssignment of a day in rounds, in the round that left the least room
 * @param rounds the plan of each, if there were several
 * @param missing the columns of the shipping list that were not in stock, or were held or expired
 * @param moved the columns that housekeeping moved
 * @param side the most that the side area held on this day
 * @param breaches of a day that really happened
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
    List<Move> moves,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Plan> rounds,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<Breach> breaches) {

  /**
   * How much of one class went to its preferred departments, as in the paper's Table 9.
   *
   * @param columns on the day's storage list
   */
  public record ClassShare(
      @JsonProperty("class") String name, long columns, long preferred, double share) {}

  /** One for each round. */
  public List<Plan> plans() {
    return rounds == null ? List.of(plan) : rounds;
  }

  /** In the order of the day. */
  public List<Room> stages() {
    return List.of(beforeAssignment, afterAssignment, afterShipping, afterHousekeeping);
  }

  /** Whether columns found no stack, or the side area held more than it can. */
  public boolean overflows(Rules rules) {
    return plan.unplaced() > 0 || side > rules.side();
  }
}
