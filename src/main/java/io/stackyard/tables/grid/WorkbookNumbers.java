package io.stackyard.tables.grid;

import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.Numbers;
import io.stackyard.tables.values.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;

/** A workbook keeps dates and padded codes as numbers, which only their format tells apart. */
public final class WorkbookNumbers {
  private static final MathContext AS_EXCEL_SHOWS = new MathContext(Numbers.EXCEL_DIGITS);
  private static final double YEAR_10000 = 2_957_004;
  private static final Pattern BARE_NUMBER = Pattern.compile("-?[\\d,]*\\.?\\d*(E[+-]?\\d+)?");

  /** What is only shown, and so scales nothing and names no day. */
  private static final Pattern FIXED_TEXT = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]");

  final boolean from1904;
  private final DataFormatter formatter = new DataFormatter(Locale.US);

  public WorkbookNumbers(boolean from1904) {
    this.from1904 = from1904;
  }

  public Cell cell(double value, int formatId, String format) {
    if (!Double.isFinite(value)) {
      return new Cell(Cell.Kind.ERROR, "#NUM!");
    }
    if (value >= 0 && value < YEAR_10000 && DateUtil.isADateFormat(formatId, format)) {
      LocalDateTime date = DateUtil.getLocalDateTime(value, from1904, true);
      String text = DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(date);
      // Excel keeps a typed 04/2028 as the first of April, and shows it without the day.
      boolean month = date.getDayOfMonth() == 1 && has(format, "y") && !has(format, "d");
      return new Cell(Cell.Kind.DATE, text, month ? YearMonth.from(date).toString() : text);
    }
    BigDecimal number = BigDecimal.valueOf(value).round(AS_EXCEL_SHOWS).stripTrailingZeros();
    String text = number.toPlainString();
    if (has(format, "%")) {
      return new Cell(Cell.Kind.SHARE, text);
    }
    return new Cell(
        Cell.Kind.NUMBER,
        text,
        format.length() > 1 && format.contains("0") ? shown(number, formatId, format) : text);
  }

  private static boolean has(String format, String sign) {
    String lower = format.toLowerCase(Locale.ROOT);
    return lower.contains(sign) && FIXED_TEXT.matcher(lower).replaceAll("").contains(sign);
  }

  /** A code keeps the zeros and the text of its format, but is neither rounded nor grouped. */
  private String shown(BigDecimal number, int formatId, String format) {
    String shown =
        Spelling.clean(formatter.formatRawCellContents(number.doubleValue(), formatId, format));
    boolean padded =
        NumberUtils.isParsable(shown)
            && new BigDecimal(shown).compareTo(number) == 0
            && shown.contains(".") == (number.scale() > 0);
    return padded || !BARE_NUMBER.matcher(shown).matches() ? shown : number.toPlainString();
  }
}
