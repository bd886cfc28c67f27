package io.stackyard.tables.rows;

import io.stackyard.tables.CellType;
import io.stackyard.tables.Note;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.values.Labels;
import io.stackyard.tables.values.Unit;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Takes out the titles, footers, headings and empty bins that a report puts among its data. */
final class ReportText {
  private final WrittenRows rows;
  private final Predicate<Value> isCode;

  /**
   * Starts on a table.
   *
   * @param isCode whether a value is known to be a real name
   */
  ReportText(WrittenRows rows, Predicate<Value> isCode) {
    this.rows = rows;
    this.isCode = isCode;
  }

  void skip(ReadOptions options) {
    int[] live = rows.live();
    for (int i = 0; i < live.length; i++) {
      int row = live[i];
      if (rows.isSound(row) && !rows.signs(row).lone()) {
        continue;
      }
      List<Value> filled = rows.filled(row);
      if (fillsDown(live, i, filled)) {
        rows.skip(row, Note.Topic.TOTAL);
      } else if (isEmpty(row, filled)) {
        rows.skip(row, Note.Topic.EMPTY);
      } else if (isText(row, filled)) {
        rows.skip(row, Note.Topic.REPORT_TEXT);
      }
    }
    skipSidePlaces(options);
  }

  /** A list of all locations holds the docks too, which have neither a block nor a capacity. */
  private void skipSidePlaces(ReadOptions options) {
    if (options.side().isEmpty() || rows.spec.key().size() != 1) {
      return;
    }
    int key = rows.spec.indexOf(rows.spec.key().get(0));
    for (int row : rows.live()) {
      if (!rows.isSound(row) && options.isSide(rows.at(row, key).cell.shown())) {
        rows.skip(row, Note.Topic.SIDE_PLACE);
      }
    }
  }

  private boolean isEmpty(int row, List<Value> filled) {
    if (filled.isEmpty()) {
      return !rows.isSound(row);
    }
    if (!rows.signs(row).surplus().isEmpty()) {
      return false;
    }
    if (rows.quantity >= 0 && !rows.at(row, rows.quantity).isBlank()) {
      return rows.at(row, rows.quantity).isZero();
    }
    List<Value> names =
        filled.stream()
            .filter(
                value ->
                    !(isDate(value) || value.amount != null || Labels.saysEmpty(value.cell.text())))
            .toList();
    if (rows.quantity >= 0) {
      return names.isEmpty()
          ? filled.stream().allMatch(value -> value.amount == null || value.isZero())
          : names.size() == 1 && isPlace(names.get(0));
    }
    // Where each row is one piece, an empty place is a row with its key and no piece.
    return rows.spec.exports().inventory()
        && names.size() == 1
        && isPlace(names.get(0))
        && rows.spec.key().contains(names.get(0).column.name());
  }

  private boolean isPlace(Value value) {
    return value.column.reference() != null
        && value.column.reference().strict()
        && isCode.test(value);
  }

  private static boolean isDate(Value value) {
    return value.column.type() == CellType.DATE && value.fault == null;
  }

  private boolean isText(int row, List<Value> filled) {
    if (filled.isEmpty() || filled.stream().anyMatch(isCode)) {
      return false;
    }
    String first = filled.get(0).cell.text();
    if (rows.signs(row).title() || Labels.isFooter(first)) {
      return true;
    }
    if (rows.isSound(row)) {
      return false;
    }
    if (rows.signs(row).lone()) {
      return isProse(filled.get(0));
    }
    boolean counted = rows.quantity >= 0 && rows.at(row, rows.quantity).amount != null;
    return !counted
        && (Labels.startsFooter(first)
            || filled.stream().anyMatch(value -> Labels.isFooter(value.cell.text())));
  }

  /** A row of data in another dialect also stands in one cell, and must not pass for a remark. */
  private boolean isProse(Value value) {
    String text = value.cell.text();
    boolean delimited =
        Stream.of(";", "\t", "|", ",")
            .anyMatch(mark -> text.split(Pattern.quote(mark) + "(?! )").length > 2);
    Value start = new Value(value.column, value.cell, Unit.NONE);
    start.canonical = text.split(" ", 2)[0];
    return !delimited
        && !isCode.test(start)
        && (Labels.mentionsTotal(text)
            || (StringUtils.containsAny(text, " :#") && !Labels.words(text).isEmpty()));
  }

  /**
   * A date or a known name on a line of its own gives its value to the rows beneath that lack it.
   */
  private boolean fillsDown(int[] live, int at, List<Value> filled) {
    if (filled.size() != 1 || at + 1 == live.length || rows.isSound(live[at])) {
      return false;
    }
    Value heading = filled.get(0);
    int column = rows.at(live[at]).indexOf(heading);
    if (heading.fault != null
        || !(isDate(heading) || isCode.test(heading))
        || !lacksOnly(live[at + 1], column)) {
      return false;
    }
    for (int i = at + 1; i < live.length && rows.at(live[i], column).isBlank(); i++) {
      if (lacksOnly(live[i], column)) {
        rows.set(live[i], column, heading);
        rows.note(live[i], Note.Topic.FILLED_DOWN, heading.column.name());
      }
    }

    return true;
  }

  private boolean lacksOnly(int row, int column) {
    return rows.at(row, column).isMissing()
        && rows.at(row).stream().filter(Value::isMissing).count() == 1;
  }
}
