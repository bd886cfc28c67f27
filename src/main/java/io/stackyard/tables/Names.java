package io.stackyard.tables;

import io.stackyard.message.Message;
import io.stackyard.message.Term;
import io.stackyard.tables.values.Spelling;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Compares names as people do. */
public final class Names {
  private static final int LONGEST_QUOTE = 60;

  private Names() {}

  /**
   * The known name that a typed or scanned code means, as in imports: the one spelt alike, or else
   * the only one that differs in letter case alone.
   */
  public static Optional<String> match(String typed, Collection<String> known) {
    String name = Spelling.clean(typed);
    if (known.contains(name)) {
      return Optional.of(name);
    }
    String key = key(name);
    List<String> alike =
        known.stream().filter(each -> Spelling.caseless(each).equals(key)).distinct().toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }

  /** The same for all the ways to type one code. */
  public static String key(String typed) {
    return Spelling.caseless(Spelling.clean(typed));
  }

  /** In quotation marks, on one line, and cut short if it is long. */
  public static String quote(String value) {
    String line = value.replaceAll("\\p{Cc}", " ");
    boolean cut = line.codePointCount(0, line.length()) > LONGEST_QUOTE;
    return '"'
        + (cut ? line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "…" : line)
        + '"';
  }

  /** {@code Did you mean "B07-03"?}, or the other advice if no name is close. */
  public static Message didYouMean(String typed, Collection<String> names, Message otherwise) {
    return nearest(typed, names)
        .map(name -> TableFault.DID_YOU_MEAN.message(quote(name)))
        .orElse(otherwise);
  }

  public static Optional<String> nearest(String typed, Collection<String> names) {
    String wanted = withoutPadding(typed);
    int least = Math.min(3, (wanted.length() + 1) / 3) + 1;
    LevenshteinDistance edits = new LevenshteinDistance(least - 1);
    String nearest = null;
    for (String name : names) {
      int distance = edits.apply(wanted, withoutPadding(name));
      if (distance >= 0 && distance < least) {
        least = distance;
        nearest = name;
      }
    }
    return Optional.ofNullable(nearest);
  }

  /**
   * As {@link #match}, for a code that must be known.
   *
   * @param what such as {@code product}, for the refusal
   */
  public static String listed(String what, String typed, Collection<String> known) {
    String name = RowParser.text(what, typed);
    return match(name, known)
        .orElseThrow(
            () ->
                new BadInputException(
                    TableFault.NO_SUCH
                        .message(Term.NOUN.of(what), quote(name))
                        .then(didYouMean(name, known, TableFault.CHECK_SPELLING.message()))));
  }

  /** Lost leading zeros are the likeliest slip, so they cost no edit. */
  private static String withoutPadding(String name) {
    StringBuilder kept = new StringBuilder();
    boolean inNumber = false;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '0' || inNumber) {
        kept.append(Character.toLowerCase(c));
        inNumber = Character.isDigit(c);
      }
    }
    return kept.toString();
  }
}
