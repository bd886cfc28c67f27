package io.stackyard.tables;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Compares names as people do. */
public final class Names {
  private static final int LONGEST_QUOTE = 60;

  private Names() {}

  /** Without surrounding spaces or invisible marks, and in one Unicode composition. */
  public static String clean(String text) {
    if (isPrintableAscii(text)) {
      return text.trim();
    }
    StringBuilder kept = new StringBuilder(text.length());
    String lines = text.replace("\r\n", "\n");
    for (int i = 0; i < lines.length(); i++) {
      char c = lines.charAt(i);
      switch (c) {
        case 0xA0, 0x2007, 0x202F -> kept.append(' ');
        case '\r' -> kept.append('\n');
        case 0x1A, 0xAD, 0x200B, 0x200E, 0x200F, 0x202A, 0x202C, 0x202D, 0x2060, 0xFEFF -> {}
        default -> kept.append(c);
      }
    }
    return Normalizer.normalize(kept, Normalizer.Form.NFC).strip();
  }

  private static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /** A header or file name without case, accents, spacing or punctuation. */
  static String fold(String name) {
    String apart = isPrintableAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKD);
    StringBuilder letters = new StringBuilder(apart.length());
    for (int i = 0; i < apart.length(); i++) {
      if (Character.isLetterOrDigit(apart.charAt(i))) {
        letters.append(Character.toLowerCase(apart.charAt(i)));
      }
    }
    // German systems without umlauts write Kapazitaet.
    return letters
        .toString()
        .replace("ß", "ss")
        .replace("ae", "a")
        .replace("oe", "o")
        .replace("ue", "u");
  }

  static String caseless(String name) {
    return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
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
  public static String didYouMean(String typed, Collection<String> names, String otherwise) {
    return nearest(typed, names).map(name -> "Did you mean " + quote(name) + "?").orElse(otherwise);
  }

  static Optional<String> nearest(String typed, Collection<String> names) {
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
