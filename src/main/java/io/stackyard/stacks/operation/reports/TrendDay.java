package io.stackyard.stacks.operation.reports;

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
 */
public record TrendDay(
    LocalDate date, Utilisation stock, long putAway, long asPlanned, @Nullable Long gain) {
  /** Over all the days, or null if nothing was put away. */
  public static @Nullable Double plannedShare(List<TrendDay> days) {
    long all = days.stream().mapToLong(TrendDay::putAway).sum();
    long planned = days.stream().mapToLong(TrendDay::asPlanned).sum();
    return all == 0 ? null : (double) planned / (double) all;
  }
}
