package io.stackyard.tables.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/** The words and signs by which a report marks totals, footers, blanks and flags. */
public final class Labels {
  private static final Pattern GROUP_SIZE = Pattern.compile(" \\(\\d+\\)$");

  private static final Pattern NO_DATE = Pattern.compile("0{2,4}[-./]?00[-./]?0{2,4}( [0:]+)?");
  private static final Set<String> NULLS = Set.of("NULL", "\\N", "(null)", "<null>", "[NULL]");
  private static final Set<String> DITTOS = Set.of("\"", "''", "〃", "„", "”", "-\"-");

  private static final Set<String> TOTALS = Synonyms.ofWord("total");
  private static final String[] TOTAL_ENDINGS =
      Synonyms.ofWord("total ending").toArray(String[]::new);

  private Labels() {}

  /** The folded words of a text, without its numbers. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (int start = 0, end = 0; end <= text.length(); end++) {
      if (end == text.length() || !isInWord(text.charAt(end))) {
        if (end > start) {
          words.add(Spelling.fold(text.substring(start, end)));
        }
        start = end + 1;
      }
    }
    return words;
  }

  private static boolean isInWord(char c) {
    return Character.isLetter(c) || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  /** As in {@code 00417 Total} or {@code Tagessumme}, but also in {@code Total Care}. */
  public static boolean mentionsTotal(String text) {
    for (String word : words(text)) {
      if (isTotalWord(word)) {
        return true;
      }
    }
    return isStars(text);
  }

  /** As in {@code Total for day}: it says nothing else. */
  public static boolean isTotal(String text) {
    return mentionsTotal(text)
        && words(text).stream().allMatch(word -> isTotalWord(word) || isFiller(word));
  }

  private static boolean isTotalWord(String word) {
    return word.length() > 1
        && (TOTALS.contains(word) || Strings.CS.endsWithAny(word, TOTAL_ENDINGS));
  }

  /** SAP marks a subtotal with one star for each level. */
  private static boolean isStars(String text) {
    return text.startsWith("*") && text.replace("*", "").isBlank();
  }

  private static boolean isFiller(String word) {
    return Synonyms.ofWord("filler").contains(word);
  }

  /** As in {@code Printed by Rossi}. */
  public static boolean startsFooter(String text) {
    return words(text).stream().limit(2).anyMatch(Synonyms.ofWord("footer")::contains);
  }

  /** As in {@code Page 2 of 3} or {@code (6 rows affected)}: it says nothing else. */
  public static boolean isFooter(String text) {
    Set<String> footers = Synonyms.ofWord("footer");
    List<String> words = words(text);
    return words.stream().anyMatch(footers::contains)
        && words.stream()
            .allMatch(word -> footers.contains(word) || isFiller(word) || isTotalWord(word));
  }

  /** {@code A-3} for {@code A-3 (2)}, which heads a group of two rows. */
  public static String withoutGroupSize(String text) {
    return text.endsWith(")") ? GROUP_SIZE.matcher(text).replaceFirst("") : text;
  }

  /** As in {@code <<empty>>}, in place of the product of an empty bin. */
  public static boolean saysEmpty(String text) {
    String word = Spelling.fold(text);
    return word.isEmpty() || Synonyms.ofWord("empty").contains(word);
  }

  /** A database's word for a blank, which no code is likely to be. */
  public static boolean isNull(String text) {
    return NULLS.contains(text);
  }

  /** What stands for a blank in a column of numbers, dates or flags. */
  public static boolean isNoValue(String text) {
    return !text.isEmpty()
        && !Character.isDigit(text.charAt(0))
        && !text.startsWith("#")
        && (isNull(text) || Synonyms.ofWord("null").contains(Spelling.fold(text)));
  }

  /** What systems write where a column, such as that of batches, does not apply. */
  public static boolean isPlaceholder(String column, String text) {
    if (text.isEmpty() || Character.isDigit(text.charAt(text.length() - 1))) {
      return false;
    }
    Set<String> words = Synonyms.of("none " + column);
    return !words.isEmpty()
        && !text.startsWith("#")
        && (StringUtils.containsOnly(text, "-–—./*") || words.contains(Spelling.fold(text)));
  }

  /** As in {@code 00.00.0000}. */
  public static boolean isNoDate(String text) {
    return text.equals("-") || (text.startsWith("00") && NO_DATE.matcher(text).matches());
  }

  public static boolean isDitto(String text) {
    return !text.isEmpty() && !Character.isLetterOrDigit(text.charAt(0)) && DITTOS.contains(text);
  }

  public static Optional<Boolean> yesOrNo(String text) {
    // Folding would drop the separator of 1.0, and make 10 of it.
    String word =
        Spelling.fold(text.length() > 2 ? text.replaceFirst("^([01])[.,]0+$", "$1") : text);
    if (Synonyms.ofWord("yes").contains(word) || text.equals("✓") || text.equals("✔")) {
      return Optional.of(true);
    }
    return Synonyms.ofWord("no").contains(word) || text.equals("-")
        ? Optional.of(false)
        : Optional.empty();
  }
}
