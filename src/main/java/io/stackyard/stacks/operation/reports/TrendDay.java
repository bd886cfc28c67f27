package io.stackyard.stacks.operation.reports;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.stacks.model.Utilisation;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One calendar day of a stack site.
 *
 * @param stock at the day's end, or now if the day is today
 * @param putAway the columns that were put away for its list, less those that were undone
 * @param asPlanned those of them in loads without a deviation
 * @param gain the room that the day's first released plan left beyond first fit's, if it had one
 * @param driving where the site's metres are known
 */
public record TrendDay(
    LocalDate date,
    Utilisation stock,
    long putAway,
    long asPlanned,
    @Nullable Long gain,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Driving driving) {
  /**
   * @param metres of the columns that were put away
   * @param hours which these take, if the site has set its speed
   * @param savedOverClosest by the day's first released plan, for as many columns, and likewise
   *     over first fit
   */
  public record Driving(
      long metres,
      @Nullable Double hours,
      @Nullable Long savedOverClosest,
      @Nullable Long savedOverFirstFit) {}

  /** Over all the days, or null if nothing was put away. */
  public static @Nullable Double plannedShare(List<TrendDay> days) {
    long all = days.stream().mapToLong(TrendDay::putAway).sum();
    long planned = days.stream().mapToLong(TrendDay::asPlanned).sum();
    return all == 0 ? null : (double) planned / (double) all;
  }
}
