package io.stackyard.stacks.model;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one truck or order takes, as the shipping list has it.
 *
 * @param door empty if the list names none
 * @param lines one for each product and batch
 */
public record Delivery(
    String code, LocalDate date, String door, @Nullable LocalDateTime due, List<Demand> lines) {
  /** One without a time is due at the end of its day. */
  public static final Comparator<Delivery> EARLIEST_FIRST =
      Comparator.comparing(each -> requireNonNullElse(each.due, each.date.atTime(LocalTime.MAX)));

  /** The same for all spellings of a code, as for a batch. */
  public static String key(String code) {
    return Batch.key(code);
  }
}
