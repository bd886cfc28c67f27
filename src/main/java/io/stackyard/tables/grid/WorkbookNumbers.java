package io.stackyard.tables.grid;

import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.format.DateTimeFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** A workbook keeps dates and padded codes as numbers, which only their format tells apart. */
public final class WorkbookNumbers {
  private static final MathContext AS_EXCEL_SHOWS = new MathContext(Numbers.EXCEL_DIGITS);
  private static final double YEAR_10000 = 2_957_004;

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
    if (pattern.length() > text.length()
        && pattern.replace("0", "").isEmpty()
        && Numbers.isDigits(text)) {
      text = pattern.substring(text.length()) + text;
    }
    // A sign in quotes or behind a backslash is only shown, and scales nothing.
    boolean share =
        pattern.contains("%") && pattern.replaceAll("\"[^\"]*\"|\\\\.", "").contains("%");
    return new Cell(share ? Cell.Kind.SHARE : Cell.Kind.NUMBER, text);
  }

  static String describe(String kind, boolean from1904) {
    return kind + " workbook" + (from1904 ? ", with dates counted from 1904" : "");
  }
}
