package io.stackyard.tables;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Something that a reading skipped, converted, ignored or doubts.
 *
 * @param values what the topic's sentence names
 * @param rows the first of the rows that it is about, if any
 * @param count how many such rows there are
 */
public record Note(Topic topic, String place, List<String> values, List<Integer> rows, int count) {
  /** The sentence of each kind of note. */
  public enum Topic {
    TOTAL(false, "skipped totals and group rows"),
    REPORT_TEXT(false, "skipped titles, footers and repeated headers"),
    EMPTY(false, "skipped empty bins and rows without a quantity"),
    SIDE_PLACE(false, "skipped places of the side area"),
    REVERSAL(false, "netted reversals against their bookings"),
    FILLED_DOWN(false, "took %s from a merged cell, a ditto mark or a heading above"),
    NULL(false, "read %s as a blank"),
    UNIT(false, "converted %s from %s"),
    FACTOR(false, "divided quantities by %s, and rounded up"),
    TIME(false, "kept the time of day as the order in %s"),
    PATH(false, "read paths such as %s by their end, %s"),
    SIDE(false, "read %s as the side area"),
    BY_HEADER(false, "read as the table %s, by its headers"),
    CONTINUED(false, "read as a further part of the table %s"),
    FLAG(false, "read %s as %s"),
    OPPOSITE(false, "read %s as the opposite of %s"),
    IGNORED_COLUMNS(false, "ignored the columns %s"),
    OWN_ORDER(
        false, "read its dates in the order that they show, %s, and not in the one that was set"),
    CHOSEN(false, "took %s for %s, and not %s"),
    GUESSED(true, "took %s for %s, and not %s. Match the column yourself if that is wrong"),
    REMARK(true, "took %s for %s, whatever its brackets mean"),
    MISSPELT_HEADER(true, "the header %s was ignored. Did you mean %s?"),
    IGNORED_FLAG(
        true, "the column %s was ignored, though it may stand for %s. Match it if it does"),
    RESPELT(true, "read %s as the known code %s"),
    LOOKALIKE(true, "%s and %s count as two names. Spell them alike if they are one"),
    MAY_BE_TOTAL(true, "%s was read as data, though it may be a total"),
    NO_FACTOR(true, "%s has no %s, so its quantity was not converted"),
    MORE(true, "further notes of the same kinds were left out");

    private final boolean warning;
    private final String sentence;

    Topic(boolean warning, String sentence) {
      this.warning = warning;
      this.sentence = sentence;
    }
  }

  /** Whether the reading may not be what was meant. */
  public boolean isWarning() {
    return topic.warning;
  }

  /** As in {@code stock.csv rows 4, 9: skipped totals and group rows.} */
  public String message() {
    String sentence = topic.sentence.formatted(values.toArray());
    String listed = rows.stream().map(String::valueOf).collect(Collectors.joining(", "));
    return place
        + (rows.isEmpty() ? "" : (count == 1 ? " row " : " rows ") + listed)
        + (rows.isEmpty() || count == rows.size() ? "" : " and " + (count - rows.size()) + " more")
        + ": "
        + sentence
        + (sentence.endsWith("?") ? "" : ".");
  }
}
