package io.stackyard.tables.values;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The ways in which systems dress a code. Leading zeros are none of them. */
public enum CodeForms {
  /** {@code [00417] Kitchen roll}, as Odoo shows a product. */
  DISPLAY_NAME("\\[(.+?)\\] .+", "$1"),
  /** {@code 00417 - Kitchen roll}. */
  CODE_AND_NAME("(\\S*\\d\\S*)(?: [-–|] |: )\\p{L}.*", "$1"),
  /** {@code ]C000417}: a scanner's symbology identifier, by ISO/IEC 15424. */
  SCANNED("\\][A-Za-z][0-9A-Za-z](.+)", "$1"),
  /** {@code '00417}, which keeps a spreadsheet from making a number of it. */
  APOSTROPHE("['’`](.+?)'?", "$1"),
  /** {@code 417.0}, from a program that took the code for a number. */
  FLOAT("(\\d+)[.,]0+", "$1"),
  SPACES("(?s).*(?:\\s\\s|[\\t\\n]).*", "");

  private final Pattern form;
  private final String code;

  CodeForms(String form, String code) {
    this.form = Pattern.compile(form);
    this.code = code;
  }

  /** The code within, or the text itself if it is not in this form. */
  public String bare(String text) {
    Matcher match = form.matcher(text);
    if (!match.matches()) {
      return text;
    }
    return this == SPACES ? text.replaceAll("\\s+", " ") : match.replaceFirst(code).strip();
  }

  /** Equal for codes that a person might take for one, such as {@code 00417} and {@code 417.0}. */
  public static String likeness(String text) {
    String bare = text;
    for (CodeForms form : values()) {
      bare = form.bare(bare);
    }
    return StringUtils.stripStart(Spelling.fold(bare), "0");
  }

  /** The ends of a path such as {@code WH/Stock/A-3}, longest first. */
  public static List<String> pathEnds(String text) {
    List<String> ends = new ArrayList<>();
    for (int i = 0; i < text.length() - 1; i++) {
      if ("/\\>:".indexOf(text.charAt(i)) >= 0) {
        ends.add(text.substring(i + 1).strip());
      }
    }
    return ends;
  }
}
