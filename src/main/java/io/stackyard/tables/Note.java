package io.stackyard.tables;

import io.stackyard.message.Code;
import io.stackyard.message.Message;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Something that a reading skipped, converted, ignored or doubts.
 *
 * @param values what the topic's sentence names
 * @param rows the first of the rows that it is about, if any
 * @param count how many such rows there are
 */
public record Note(Topic topic, Message place, List<String> values, List<Integer> rows, int count) {
  /** The sentence of each kind of note. */
  public enum Topic implements Code {
    TOTAL(false, "skipped totals and group rows."),
    REPORT_TEXT(false, "skipped titles, footers and repeated headers."),
    EMPTY(false, "skipped empty bins and rows without a quantity."),
    SIDE_PLACE(false, "skipped places of the side area."),
    REVERSAL(false, "netted reversals against their bookings."),
    FILLED_DOWN(false, "took {0} from a merged cell, a ditto mark or a heading above."),
    NULL(false, "read {0} as a blank."),
    UNIT(false, "converted {0} from {1}."),
    FACTOR(false, "divided quantities by {0}, and rounded up."),
    TIME(false, "kept the time of day as the order in {0}."),
    PATH(false, "read paths such as {0} by their end, {1}."),
    SIDE(false, "read {0} as the side area."),
    BY_HEADER(false, "read as the table {0}, by its headers."),
    CONTINUED(false, "read as a further part of the table {0}."),
    FLAG(false, "read {0} as {1}."),
    OPPOSITE(false, "read {0} as the opposite of {1}."),
    IGNORED_COLUMNS(false, "ignored the columns {0}."),
    OWN_ORDER(
        false, "read its dates in the order that they show, {0}, and not in the one that was set."),
    CHOSEN(false, "took {0} for {1}, and not {2}."),
    GUESSED(true, "took {0} for {1}, and not {2}. Match the column yourself if that is wrong."),
    REMARK(true, "took {0} for {1}, whatever its brackets mean."),
    MISSPELT_HEADER(true, "the header {0} was ignored. Did you mean {1}?"),
    IGNORED_FLAG(
        true, "the column {0} was ignored, though it may stand for {1}. Match it if it does."),

    RESPELT(true, "read {0} as the known code {1}."),
    LOOKALIKE(true, "{0} and {1} count as two names. Spell them alike if they are one."),
    MAY_BE_TOTAL(true, "{0} was read as data, though it may be a total."),
    NO_FACTOR(true, "{0} has no {1}, so its quantity was not converted."),
    MORE(true, "further notes of the same kinds were left out.");

    private final boolean warning;
    private final String sentence;

    Topic(boolean warning, String sentence) {
      this.warning = warning;
      this.sentence = sentence;
    }

    @Override
    public String english() {
      return sentence;
    }

    @Override
    public String code() {
      return "NOTE_" + name();
    }
  }

  /** Whether the reading may not be what was meant. */
  public boolean isWarning() {
    return topic.warning;
  }

  /** As in {@code stock.csv rows 4, 9: skipped totals and group rows.} */
  public Message message() {
    String listed = rows.stream().map(String::valueOf).collect(Collectors.joining(", "));
    Message where = place;
    if (!rows.isEmpty()) {
      where =
          count == rows.size()
              ? (count == 1 ? TableFault.ROW : TableFault.ROWS).message(place, listed)
              : TableFault.MORE_ROWS.message(place, listed, count - rows.size());
    }
    return Message.join(": ", List.of(where, topic.message(values.toArray())));
  }
}
