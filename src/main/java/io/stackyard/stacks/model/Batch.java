package io.stackyard.stacks.model;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a label says beyond the product. The code is empty where none is known. */
public record Batch(String code, @Nullable LocalDate expires) {
  public static final Batch NONE = new Batch("", null);

  public static Batch of(String code) {
    return new Batch(code, null);
  }

  /** It is still good on the day of its expiry. */
  public boolean expiredOn(LocalDate day) {
    return expires != null && expires.isBefore(day);
  }
}
