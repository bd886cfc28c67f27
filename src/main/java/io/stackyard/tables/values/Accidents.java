package io.stackyard.tables.values;

import java.util.regex.Pattern;

/** What spreadsheets do to text, and how a CSV file keeps text from it. */
public final class Accidents {
  private static final Pattern ROUNDED_CODE = Pattern.compile("\\d([.,]\\d+)?[Ee]\\+\\d{2,3}");
  private static final Pattern FAILED_FORMULA =
      Pattern.compile(
          "#(N/[AD]|NV|(REF|RIF|BEZUG|VALUE|VALORE|WERT|DIV/0|NUM|ZAHL|NULL)!|(NAME|NOME)\\?|#{3,})");
  private static final Pattern HARMLESS = Pattern.compile("-|-\\d+(\\.\\d+)?");

  private Accidents() {}

  public static boolean isRoundedCode(String text) {
    return text.indexOf('+') > 0 && ROUNDED_CODE.matcher(text).matches();
  }

  public static boolean isFailedFormula(String text) {
    return text.startsWith("#") && FAILED_FORMULA.matcher(text).matches();
  }

  /** With an apostrophe in front of what would run as a formula, or be taken for an accident. */
  public static String escape(String text) {
    return needsEscape(text) ? "'" + text : text;
  }

  /** Undoes {@link #escape}, and the {@code ="00417"} by which exports keep leading zeros. */
  public static Cell unescape(String raw) {
    Cell cell = Cell.of(Cell.Kind.TEXT, raw);
    String text = cell.text();
    if (text.isEmpty() || (text.charAt(0) != '\'' && text.charAt(0) != '=')) {
      return cell;
    }
    if (text.startsWith("'") && needsEscape(text.substring(1))) {
      return Cell.of(Cell.Kind.LITERAL, text.substring(1));
    }
    // Odoo guards even a negative number against being run as a formula.
    if (text.startsWith("'-")
        && text.length() > 2
        && HARMLESS.matcher(text.substring(1)).matches()) {
      return new Cell(Cell.Kind.NUMBER, text.substring(1), text);
    }
    if (text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1) {
      return Cell.of(Cell.Kind.LITERAL, text.substring(2, text.length() - 1));
    }
    return cell;
  }

  private static boolean needsEscape(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\'') {
      start++;
    }
    String rest = text.substring(start);
    return !rest.isEmpty()
        && (("=+-@\t\r".indexOf(rest.charAt(0)) >= 0 && !HARMLESS.matcher(rest).matches())
            || isRoundedCode(rest)
            || isFailedFormula(rest));
  }
}
