package io.stackyard.stacks.operation.floor;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a GS1-128 or GS1 DataMatrix scan says about a product.
 *
 * @param gtin padded to 14 digits
 */
public record Gs1Label(String gtin, @Nullable String batch, @Nullable LocalDate expires) {
  /** What a scanner sends for FNC1, which ends a value of variable length. */
  private static final char SEPARATOR = 0x1D;

  private static final int GTIN_DIGITS = 14;
  private static final Pattern SYMBOLOGY = Pattern.compile("^\\][A-Za-z]\\d");
  private static final Pattern BRACKETED = Pattern.compile("\\((\\d{2,4})\\)");

  /**
   * Reads a scan, or the line in brackets that is printed beneath the bars. The GTIN is the trade
   * item's (01) or that of a pallet's content (02). A best-before date (15) stands in for a missing
   * expiry date (17).
   */
  public static Optional<Gs1Label> read(String scan) {
    String text = withoutSymbology(scan);
    if (text.startsWith("(")) {
      text = BRACKETED.matcher(text).replaceAll(SEPARATOR + "$1");
    }
    Map<String, String> values = new HashMap<>();
    for (String part : StringUtils.split(text, SEPARATOR)) {
      while (part.length() > 2) {
        String start = part.substring(0, 2);
        int end = Math.min(part.length(), length(start));
        values.putIfAbsent(start, part.substring(2, end));
        part = part.substring(end);
      }
    }
    return Stream.of("02", "01")
        .map(identifier -> values.getOrDefault(identifier, ""))
        .filter(gtin -> gtin.length() == GTIN_DIGITS && isGtin(gtin))
        .findFirst()
        .map(
            gtin ->
                new Gs1Label(
                    gtin,
                    values.get("10"),
                    date(values.getOrDefault("17", values.getOrDefault("15", "")))));
  }

  /**
   * A scan less the prefix, such as {@code ]C1}, by which a scanner may name the kind of barcode.
   */
  public static String withoutSymbology(String scan) {
    return SYMBOLOGY.matcher(scan.strip()).replaceFirst("");
  }

  /** The first two digits of an identifier tell whether its element has a fixed length. */
  private static int length(String start) {
    return switch (start) {
      case "00" -> 20;
      case "01", "02", "03", "41" -> 16;
      case "04" -> 18;
      case "11", "12", "13", "14", "15", "16", "17", "18", "19" -> 8;
      case "20" -> 4;
      case "31", "32", "33", "34", "35", "36" -> 10;
      default -> Integer.MAX_VALUE;
    };
  }

  private static boolean isGtin(String code) {
    return code.matches("\\d{7,14}");
  }

  /** A GTIN of any length as 14 digits. A spreadsheet may have dropped its leading zeros. */
  static Optional<String> padded(String code) {
    return Optional.of(code)
        .filter(Gs1Label::isGtin)
        .map(gtin -> StringUtils.leftPad(gtin, GTIN_DIGITS, '0'));
  }

  /** YYMMDD, where the day 00 is the last of its month. */
  private static @Nullable LocalDate date(String digits) {
    if (!digits.matches("\\d{6}")) {
      return null;
    }
    try {
      YearMonth month =
          YearMonth.of(
              2000 + Integer.parseInt(digits, 0, 2, 10), Integer.parseInt(digits, 2, 4, 10));
      return digits.endsWith("00")
          ? month.atEndOfMonth()
          : month.atDay(Integer.parseInt(digits, 4, 6, 10));
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }
}
