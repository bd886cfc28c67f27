package io.stackyard.tables.values;

import java.text.Normalizer;
import java.util.Locale;

/** The forms of a text in which it is kept and compared. */
public final class Spelling {
  private Spelling() {}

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

  public static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /** A header or file name without case, accents, spacing or punctuation. */
  public static String fold(String name) {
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

  public static String caseless(String name) {
    return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  /** With the full-width digits and signs of East Asian keyboards as plain ones. */
  static String narrow(String text) {
    char[] plain = text.toCharArray();
    for (int i = 0; i < plain.length; i++) {
      if (plain[i] >= '！' && plain[i] <= '～') {
        plain[i] = (char) (plain[i] - '！' + '!');
      }
    }
    return new String(plain);
  }
}
