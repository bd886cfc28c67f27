package io.stackyard.tables;

import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.DateOrder;
import io.stackyard.tables.values.Dates;
import io.stackyard.tables.values.DecimalMark;
import io.stackyard.tables.values.Numbers;
import java.util.EnumSet;
import java.util.Set;

/** Gathers what a whole data set shows about its order of dates and its decimal mark. */
public final class Conventions {
  private final ReadOptions options;
  private final Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
  private final Set<DecimalMark> customary = EnumSet.noneOf(DecimalMark.class);
  private final Set<DecimalMark> plausible = EnumSet.noneOf(DecimalMark.class);
  private int dayFirst;
  private int monthFirst;

  public Conventions(ReadOptions options) {
    this.options = options;
  }

  /** Spreadsheets separate by semicolons where the comma is the decimal mark. */
  public void observeDelimiter(char delimiter) {
    if (delimiter == ',' || delimiter == ';') {
      customary.add(delimiter == ',' ? DecimalMark.POINT : DecimalMark.COMMA);
    }
  }

  public void observe(Column column, Cell cell) {
    if (cell.isText() && !cell.isBlank()) {
      switch (column.type()) {
        case WHOLE, DECIMAL -> observeNumber(column.type(), cell.text());
        case DATE, DATE_TIME -> observeDate(cell.text());
        case TEXT, YES_NO -> {}
      }
    }
  }

  private void observeNumber(CellType type, String text) {
    DecimalMark mark = Numbers.markShownBy(text);
    if (mark != DecimalMark.AUTO) {
      shown.add(mark);
    } else if (Numbers.readsTwoWays(text)) {
      boolean point = text.contains(".");
      if (type == CellType.DECIMAL) {
        plausible.add(point ? DecimalMark.POINT : DecimalMark.COMMA);
      } else if (!text.endsWith("000")) {
        plausible.add(point ? DecimalMark.COMMA : DecimalMark.POINT);
      }
    }
  }

  private void observeDate(String text) {
    DateOrder order = Dates.orderShownBy(text);
    if (order == DateOrder.MDY) {
      monthFirst++;
      customary.add(DecimalMark.POINT);
    } else if (order == DateOrder.DMY) {
      dayFirst++;
      if (text.indexOf('.') == 2) {
        customary.add(DecimalMark.COMMA);
      }
    }
  }

  /** Where dates disagree, those of the smaller side are then refused. */
  public DateOrder dateOrder() {
    if (options.dateOrder() != DateOrder.AUTO || dayFirst == monthFirst) {
      return options.dateOrder();
    }
    return dayFirst > monthFirst ? DateOrder.DMY : DateOrder.MDY;
  }

  /**
   * A number such as {@code 12,5} settles it. Without one, two weaker signs must agree: the files'
   * custom, and the columns' types, as {@code 1.200} is a whole number in one reading only.
   */
  public DecimalMark decimalMark() {
    if (options.decimalMark() != DecimalMark.AUTO) {
      return options.decimalMark();
    }
    Set<DecimalMark> marks = shown.isEmpty() && customary.equals(plausible) ? plausible : shown;
    return marks.size() == 1 ? marks.iterator().next() : DecimalMark.AUTO;
  }

  public CellParser parser() {
    return new CellParser(dateOrder(), decimalMark());
  }
}
