package io.stackyard.stacks.model;

import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a label says beyond the product. The code is empty where none is known. */
public record Batch(String code, @Nullable LocalDate expires) {
  public static final Batch NONE = new Batch("", null);

  public static Batch of(String code) {
    return new Batch(code, null);
  }

  /**
   * The same for all spellings of a code: in any case, and after a spreadsheet has dropped its
   * zeros.
   */
  public static String key(String code) {
    return code.substring(start(code)).toLowerCase(Locale.ROOT);
  }

  /** Whether two codes have one {@link #key}. */
  public static boolean same(String code, String other) {
    int length = code.length() - start(code);
    return length == other.length() - start(other)
        && code.regionMatches(true, start(code), other, start(other), length);
  }

  private static int start(String code) {
    int start = 0;
    while (start < code.length() - 1 && code.charAt(start) == '0') {
      start++;
    }
    return start;
  }

  public boolean named() {
    return !code.isEmpty();
  }

  /** It is still good on the day of its expiry. */
  public boolean expiredOn(LocalDate day) {
    return expires != null && expires.isBefore(day);
  }
}
