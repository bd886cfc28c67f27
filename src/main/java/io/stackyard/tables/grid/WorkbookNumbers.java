package io.stackyard.tables.grid;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.Numbers;
import io.stackyard.tables.values.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.format.DateTimeFormatter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** A workbook keeps dates and padded codes as numbers, which only their format tells apart. */
public final class WorkbookNumbers {
  private static final MathContext AS_EXCEL_SHOWS = new MathContext(Numbers.EXCEL_DIGITS);
  private static final double YEAR_10000 = 2_957_004;
  private static final Pattern TOKEN =
      Pattern.compile("\"(?<quoted>[^\"]*)\"|\\\\(?<escaped>.)|\\[[^]]*]|[_*].|(?<plain>.)");
  private static final char DIGIT = '\0';

  private WorkbookNumbers() {}

  public static Cell cell(double value, int formatId, @Nullable String format, boolean from1904) {
    if (!Double.isFinite(value)) {
      return new Cell(Cell.Kind.ERROR, "#NUM!");
    }
    String pattern = format == null ? "" : format;
    if (value >= 0 && value < YEAR_10000 && DateUtil.isADateFormat(formatId, pattern)) {
      return new Cell(
          Cell.Kind.DATE,
          DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
              DateUtil.getLocalDateTime(value, from1904, true)));
    }
    String text = Numbers.plain(BigDecimal.valueOf(value).round(AS_EXCEL_SHOWS));
    // A sign in quotes or behind a backslash is only shown, and scales nothing.
    if (pattern.contains("%") && pattern.replaceAll("\"[^\"]*\"|\\\\.", "").contains("%")) {
      return new Cell(Cell.Kind.SHARE, text);
    }
    boolean dressed = pattern.length() > 1 && pattern.contains("0") && Numbers.isDigits(text);
    return new Cell(Cell.Kind.NUMBER, text, dressed ? shown(text, pattern) : text);
  }

  /** A whole number under a format of zeros and fixed text, such as {@code "A-"000;@}. */
  private static String shown(String digits, String pattern) {
    StringBuilder mask = new StringBuilder();
    for (Matcher token = TOKEN.matcher(pattern); token.find() && !token.group().equals(";"); ) {
      String plain = token.group("plain");
      if (plain == null) {
        mask.append(
            requireNonNullElse(
                token.group("quoted"), requireNonNullElse(token.group("escaped"), "")));
      } else if (".,?Ee@".contains(plain)) {
        return digits;
      } else if (!plain.equals("#")) {
        mask.append(plain.equals("0") ? DIGIT : plain.charAt(0));
      }
    }
    int first = mask.indexOf(String.valueOf(DIGIT));
    int left = digits.length();
    for (int at = mask.length() - 1; at >= 0; at--) {
      if (mask.charAt(at) == DIGIT) {
        mask.setCharAt(at, left > 0 ? digits.charAt(--left) : '0');
      }
    }
    return first < 0 ? digits : Spelling.clean(mask.insert(first, digits, 0, left).toString());
  }

  static String describe(String kind, boolean from1904) {
    return kind + " workbook" + (from1904 ? ", with dates counted from 1904" : "");
  }
}
