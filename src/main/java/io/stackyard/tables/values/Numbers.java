package io.stackyard.tables.values;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** The spellings of a number. */
public final class Numbers {
  public static final int EXCEL_DIGITS = 15;

  private static final Pattern TWO_WAYS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT = spelling("\\.", ",");
  private static final Pattern WITH_COMMA = spelling(",", "\\.");

  private Numbers() {}

  private static Pattern spelling(String mark, String group) {
    String whole = "(\\d+|[1-9]\\d{0,2}((" + group + "\\d{3})+|([ '’\u2009]\\d{3})+))";
    return Pattern.compile(
        "[+-]?(" + whole + "(" + mark + "\\d*)?|" + mark + "\\d+)([eE][+-]?\\d{1,2})?");
  }

  /** Whether its one separator may stand before decimals or between thousands. */
  public static boolean readsTwoWays(String text) {
    return text.length() > 4 && TWO_WAYS.matcher(bare(text)).matches();
  }

  /** The only decimal mark with which this is a number, or {@code AUTO}. */
  public static DecimalMark markShownBy(String text) {
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return DecimalMark.AUTO;
    }
    boolean point = WITH_POINT.matcher(bare(text)).matches();
    if (point == WITH_COMMA.matcher(bare(text)).matches()) {
      return DecimalMark.AUTO;
    }
    return point ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /** The mark matters only to a number that reads two ways. */
  public static BigDecimal parse(String text, DecimalMark mark) throws BadCell {
    if (isDigits(text)) {
      return new BigDecimal(text);
    }
    String number = bare(text);
    DecimalMark own = readsTwoWays(text) ? mark : markShownBy(text);
    if (own == DecimalMark.AUTO && readsTwoWays(text)) {
      throw BadCell.ambiguous(
          text,
          CellFault.AMBIGUOUS_NUMBER.message(
              plain(parse(text, DecimalMark.POINT)), plain(parse(text, DecimalMark.COMMA))),
          CellFault.SET_DECIMAL_MARK.message());
    }
    boolean comma = own == DecimalMark.COMMA;
    if (!(comma ? WITH_COMMA : WITH_POINT).matcher(number).matches()) {
      throw BadCell.of(text, CellFault.NOT_A_NUMBER.message(), CellFault.WRITE_DIGITS.message());
    }
    String digits = number.replaceAll(comma ? "[. '’\u2009]" : "[, '’\u2009]", "");
    return new BigDecimal(digits.replace(',', '.')).movePointLeft(text.endsWith("%") ? 2 : 0);
  }

  /**
   * Without a per cent sign, and with a plain minus in front, where SAP puts it behind and
   * accountants use brackets.
   */
  private static String bare(String text) {
    String number = Spelling.narrow(text).replace('−', '-');
    if (number.endsWith("%")) {
      return number.substring(0, number.length() - 1).strip();
    }
    if (number.startsWith("(") && number.endsWith(")")) {
      return "-" + number.substring(1, number.length() - 1);
    }
    return number.endsWith("-") ? "-" + number.substring(0, number.length() - 1) : number;
  }

  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  public static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  /** With a fourth decimal where three could be taken for thousands. */
  public static String unmistakable(BigDecimal number) {
    String text = plain(number);
    return readsTwoWays(text) ? text + "0" : text;
  }
}
