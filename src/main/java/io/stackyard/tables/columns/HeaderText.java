package io.stackyard.tables.columns;

import io.stackyard.tables.InputLimits;
import io.stackyard.tables.values.Labels;
import io.stackyard.tables.values.Spelling;
import io.stackyard.tables.values.Synonyms;
import io.stackyard.tables.values.Unit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A header, taken apart. Its words are folded.
 *
 * @param whole all of it
 * @param stem without its unit or its remark in brackets, as in {@code Qty (PAL)}
 * @param remark what its brackets hold, if that is neither a unit nor known to be harmless
 */
public record HeaderText(String whole, String stem, Unit unit, String remark) {
  private static final Pattern BRACKETS =
      Pattern.compile("(?s)([^(\\[]+)[(\\[]([^)\\]]+)[)\\]][ *:]*");
  private static final Pattern FIELD_NAME = Pattern.compile("\\w+([._]\\w+)+");

  private static final int MOST_REMEMBERED = 5000;

  /** The first rows of each file are tried as the header of every table. */
  private static final Map<String, HeaderText> SEEN = new ConcurrentHashMap<>();

  public static HeaderText of(String header) {
    if (SEEN.size() > MOST_REMEMBERED) {
      SEEN.clear();
    }
    return InputLimits.isTooLong(header)
        ? apart(header)
        : SEEN.computeIfAbsent(header, HeaderText::apart);
  }

  private static HeaderText apart(String header) {
    String folded = Spelling.fold(header);
    String whole = folded.isEmpty() ? header : folded;
    Matcher brackets = BRACKETS.matcher(header);
    if (brackets.matches()) {
      String inner = brackets.group(2);
      Unit unit = Unit.named(inner.replaceFirst("^in ", ""));
      boolean harmless =
          unit != Unit.NONE
              || Synonyms.ofWord("remark").contains(Spelling.fold(inner))
              || FIELD_NAME.matcher(inner).matches();
      return new HeaderText(whole, Spelling.fold(brackets.group(1)), unit, harmless ? "" : inner);
    }
    List<String> words = Labels.words(header);
    Unit unit =
        words.isEmpty() || whole.length() < 2 ? Unit.NONE : Unit.named(words.get(words.size() - 1));
    if (unit == Unit.NONE || words.size() == 1) {
      return new HeaderText(whole, whole, unit, "");
    }
    int end = words.size() - (words.get(words.size() - 2).equals("in") ? 2 : 1);
    return new HeaderText(whole, String.join("", words.subList(0, end)), unit, "");
  }

  boolean isOneOf(String synonyms) {
    return Synonyms.of(synonyms).contains(whole) || Synonyms.of(synonyms).contains(stem);
  }

  boolean holdsOneOf(String synonyms) {
    return holdsOneOf(Synonyms.of(synonyms));
  }

  boolean holdsOneOf(Set<String> parts) {
    for (String part : parts) {
      if (whole.contains(part)) {
        return true;
      }
    }
    return false;
  }
}
