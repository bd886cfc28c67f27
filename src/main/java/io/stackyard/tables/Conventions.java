package io.stackyard.tables;

import io.stackyard.tables.values.Cell;
import io.stackyard.tables.values.DateOrder;
import io.stackyard.tables.values.Dates;
import io.stackyard.tables.values.DecimalMark;
import io.stackyard.tables.values.Numbers;
import java.time.ZoneId;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers what one file shows about its order of dates and its decimal mark. */
public final class Conventions {
  private final ReadOptions options;
  private final char delimiter;
  private final Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
  private final Set<DecimalMark> customary = EnumSet.noneOf(DecimalMark.class);
  private final Set<DecimalMark> plausible = EnumSet.noneOf(DecimalMark.class);
  private final Set<String> withPlainNumbers = new HashSet<>();
  private final Set<String> withThreeZeros = new HashSet<>();
  private final Votes dotted = new Votes();
  private final Votes slashed = new Votes();

  /** How many dates can only have the day first, and how many only the month. */
  private static final class Votes {
    int dayFirst;
    int monthFirst;

    boolean any() {
      return dayFirst + monthFirst > 0;
    }

    /** Where dates disagree, those of the other side are then refused. */
    DateOrder order(DateOrder set) {
      if (dayFirst > 0 && monthFirst > 0 && (set != DateOrder.AUTO || dayFirst == monthFirst)) {
        return set;
      }
      return dayFirst > monthFirst ? DateOrder.DMY : DateOrder.MDY;
    }
  }

  /**
   * Starts on a file.
   *
   * @param delimiter of a text file, or 0. Spreadsheets take the semicolon where the comma is the
   *     decimal mark.
   */
  public Conventions(ReadOptions options, char delimiter) {
    this.options = options;
    this.delimiter = delimiter;
    if (delimiter == ',' || delimiter == ';') {
      customary.add(delimiter == ',' ? DecimalMark.POINT : DecimalMark.COMMA);
    }
  }

  public void observe(Column column, Cell cell) {
    if (cell.isText() && !cell.isBlank()) {
      switch (column.type()) {
        case WHOLE, DECIMAL -> observeNumber(column, cell.text());
        case DATE, DATE_TIME -> observeDate(cell.text());
        case TEXT, YES_NO -> {}
      }
    }
  }

  private void observeNumber(Column column, String text) {
    DecimalMark mark = Numbers.markShownBy(text);
    if (mark != DecimalMark.AUTO) {
      shown.add(mark);
    } else if (Numbers.readsTwoWays(text)) {
      boolean point = text.contains(".");
      if (column.type() == CellType.DECIMAL) {
        plausible.add(point ? DecimalMark.POINT : DecimalMark.COMMA);
      } else if (text.endsWith("000")) {
        withThreeZeros.add(column.name());
      } else {
        plausible.add(point ? DecimalMark.COMMA : DecimalMark.POINT);
      }
    } else if (!text.equals("0")) {
      withPlainNumbers.add(column.name());
    }
  }

  private void observeDate(String text) {
    DateOrder order = Dates.orderShownBy(text);
    if (order == DateOrder.AUTO) {
      return;
    }
    Votes votes = Dates.hasDots(text) ? dotted : slashed;
    if (order == DateOrder.MDY) {
      votes.monthFirst++;
      customary.add(DecimalMark.POINT);
    } else {
      votes.dayFirst++;
      if (votes.equals(dotted)) {
        customary.add(DecimalMark.COMMA);
      }
    }
  }

  /**
   * How to read this file's cells. Its own evidence comes first, then the options, and last what
   * the files of the same dialect agree on.
   */
  public CellParser parser(Collection<Conventions> dataSet, @Nullable ZoneId zone) {
    List<Conventions> akin = dataSet.stream().filter(this::isAkin).toList();
    return new CellParser(dateOrder(akin), dottedOrder(), decimalMark(akin), zone);
  }

  /** Commas and semicolons come from computers of different countries. */
  private boolean isAkin(Conventions other) {
    return delimiter == other.delimiter
        || ",;".indexOf(delimiter) < 0
        || ",;".indexOf(other.delimiter) < 0;
  }

  private DateOrder dateOrder(List<Conventions> akin) {
    DateOrder set = options.dateOrder();
    if (set == DateOrder.YMD) {
      return set;
    }
    if (slashed.any()) {
      return slashed.order(set);
    }
    List<DateOrder> others =
        akin.stream()
            .filter(file -> file.slashed.any())
            .map(file -> file.slashed.order(set))
            .distinct()
            .toList();
    return set == DateOrder.AUTO && others.size() == 1 ? others.get(0) : set;
  }

  private DateOrder dottedOrder() {
    if (options.dateOrder() == DateOrder.YMD) {
      return DateOrder.YMD;
    }
    return dotted.any() ? dotted.order(options.dateOrder()) : DateOrder.DMY;
  }

  /** The order that the file's own dates show, or {@code AUTO}. */
  public DateOrder shownOrder() {
    return slashed.any() ? dateOrder(List.of()) : dotted.any() ? dottedOrder() : DateOrder.AUTO;
  }

  /**
   * A number such as {@code 12,5} settles it. Without one, two weaker signs must agree: the file's
   * custom, and the columns' types, as {@code 1.200} is a whole number in one reading only.
   */
  private DecimalMark decimalMark(List<Conventions> akin) {
    if (shown.size() == 1) {
      return only(shown);
    }
    if (options.decimalMark() != DecimalMark.AUTO || !shown.isEmpty()) {
      return options.decimalMark();
    }
    if (!plausible.isEmpty() && customary.equals(plausible)) {
      return only(plausible);
    }
    Set<DecimalMark> others = EnumSet.noneOf(DecimalMark.class);
    akin.stream()
        .filter(file -> file.delimiter == delimiter)
        .forEach(file -> others.addAll(file.shown));
    // A column of nothing but 50.000 and 30.000 may have three decimals, whatever other files do.
    boolean doubtful = plausible.isEmpty() && !withPlainNumbers.containsAll(withThreeZeros);
    return doubtful ? DecimalMark.AUTO : only(others);
  }

  private static DecimalMark only(Set<DecimalMark> marks) {
    return marks.size() == 1 ? marks.iterator().next() : DecimalMark.AUTO;
  }
}
