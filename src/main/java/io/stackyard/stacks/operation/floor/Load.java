package io.stackyard.stacks.operation.floor;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What a driver sets down.
 *
 * @param stack a stack, a top such as {@code A+B}, or {@code side}
 * @param date the day whose list it belongs to. Without one, work left from earlier days comes
 *     first.
 * @param batch without one, the load is of the batch that the list has next
 */
public record Load(
    String product,
    String stack,
    int columns,
    @Nullable LocalDate date,
    @Nullable String batch,
    @Nullable LocalDate expires,
    @Nullable String pallet) {
  public Load(
      String product,
      String stack,
      int columns,
      @Nullable LocalDate date,
      @Nullable String batch,
      @Nullable LocalDate expires) {
    this(product, stack, columns, date, batch, expires, null);
  }

  public Load(String product, String stack, int columns) {
    this(product, stack, columns, null, null, null);
  }
}
