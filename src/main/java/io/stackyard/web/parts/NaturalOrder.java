package io.stackyard.web.parts;

import java.util.Comparator;

/** Orders names as people do: B2 before B10, whatever the letter case. */
public final class NaturalOrder {
  public static final Comparator<String> NAMES =
      ((Comparator<String>) NaturalOrder::compare).thenComparing(Comparator.naturalOrder());

  /** For the cells of a sheet. Dates sort rightly by their ISO spelling. */
  static final Comparator<Object> CELLS =
      Comparator.<Object, Boolean>comparing(cell -> cell instanceof Number)
          .thenComparing(
              (a, b) ->
                  a instanceof Number x && b instanceof Number y
                      ? Double.compare(x.doubleValue(), y.doubleValue())
                      : NAMES.compare(a.toString(), b.toString()));

  private NaturalOrder() {}

  private static int compare(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int order;
      if (isDigit(a, i) && isDigit(b, j)) {
        int startA = skipZeros(a, i);
        int startB = skipZeros(b, j);
        i = endOfNumber(a, startA);
        j = endOfNumber(b, startB);
        order = (i - startA) - (j - startB);
        if (order == 0) {
          order = a.substring(startA, i).compareTo(b.substring(startB, j));
        }
      } else {
        order = Character.toLowerCase(a.charAt(i++)) - Character.toLowerCase(b.charAt(j++));
      }
      if (order != 0) {
        return order;
      }
    }
    return (a.length() - i) - (b.length() - j);
  }

  private static int skipZeros(String text, int from) {
    int i = from;
    while (i < text.length() && text.charAt(i) == '0') {
      i++;
    }
    return i;
  }

  private static int endOfNumber(String text, int from) {
    int i = from;
    while (i < text.length() && isDigit(text, i)) {
      i++;
    }
    return i;
  }

  private static boolean isDigit(String text, int i) {
    return text.charAt(i) >= '0' && text.charAt(i) <= '9';
  }
}
