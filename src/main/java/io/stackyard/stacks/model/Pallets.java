package io.stackyard.stacks.model;

import io.stackyard.stacks.model.label.CheckDigits;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The codes of pallets: an SSCC, or any other licence plate. The empty code is none. */
public final class Pallets {
  private static final int SSCC_DIGITS = 18;
  private static final Pattern SCANNED =
      Pattern.compile("(?:\\][A-Za-z]\\d)?(?:\\(00\\) ?|00)(\\d{18})");

  private Pallets() {}

  /** A scanned SSCC loses GS1's identifier 00. */
  public static String bare(String code) {
    Matcher scanned = SCANNED.matcher(code);
    return scanned.matches() ? scanned.group(1) : code;
  }

  /** Whether it has the form of an SSCC, and a wrong check digit. */
  public static boolean isDamaged(String code) {
    return code.length() == SSCC_DIGITS
        && code.chars().allMatch(c -> c >= '0' && c <= '9')
        && !CheckDigits.isRight(code);
  }

  /** The same for all spellings of a code, as for a batch. */
  public static String key(String code) {
    return Batch.key(code);
  }

  public static boolean same(String code, String other) {
    return Batch.same(code, other);
  }
}
