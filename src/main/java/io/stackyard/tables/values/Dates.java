package io.stackyard.tables.values;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.message.Message;
import io.stackyard.message.Term;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The spellings of a date, with or without a time. */
public final class Dates {
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?<=\\d)(?:T|,? +(?:at |um |ore |alle )?)(\\d{1,2})[:.](\\d\\d)(?:[:.](\\d\\d)(?:[.,]\\d+)?)?"
              + " ?(?:([ap])\\.?m\\.?|uhr)? ?(z|utc|gmt|ces?t|mes?z)?([+-]\\d\\d(?::?\\d\\d)?)?$");
  private static final Pattern MONTH =
      Pattern.compile(
          "(?:00[./])?(?<month>\\d\\d?|\\p{L}+)[-/. ]+(?<year>\\d{4}|\\d\\d)|(?<first>\\d{4})(?:[-/.]|(?=\\d\\d(?:00)?$))(?<second>\\d\\d?)(?:-?00)?");
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:[T ]?(\\d\\d)(\\d\\d)(\\d\\d)(Z)?)?");
  private static final Pattern IN_DIGITS =
      Pattern.compile("(\\d{4}|\\d{1,2}) ?([-/. ]) ?(\\d{1,2}) ?\\2 ?(\\d{4}|\\d{1,2})\\.?");
  private static final Pattern DOTTED = Pattern.compile("\\D*\\d\\d? ?\\. ?\\d\\d? ?\\.");
  private static final Pattern WORD = Pattern.compile("(?i)(\\d{1,4})(?:st|nd|rd|th|°|º)?|\\p{L}+");
  private static final Message SET_ORDER = CellFault.SET_DAY_OR_MONTH_FIRST.message();

  private static final String ISO = "0000-00-00T00:00:00";
  private static final int ISO_DATE = ISO.indexOf('T');

  private Dates() {}

  /** Whether it is written as {@code 02.03.2026}, which custom reads with the day first. */
  public static boolean hasDots(String text) {
    return text.indexOf('.') > 0 && DOTTED.matcher(text).lookingAt();
  }

  /** The time in a cell of its own, such as {@code 6:05}, {@code 060500} or a workbook's. */
  public static Optional<LocalTime> timeOfDay(Cell cell) {
    String text = cell.text();
    String written =
        cell.kind() == Cell.Kind.DATE && text.contains("T")
            ? text.substring(text.indexOf('T') + 1)
            : text.replaceFirst("^(\\d\\d?)(\\d\\d)(\\d\\d)$", "$1:$2:$3");
    Matcher time = TIME.matcher("0 " + written);
    try {
      return time.find() && time.start() == 1 ? Optional.of(clockTime(time)) : Optional.empty();
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** A date with the time that another cell holds, unless it has its own. */
  public static Cell withTime(Cell date, LocalTime time) {
    String clock = DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    Matcher own = TIME.matcher(date.text());
    if (!own.find()) {
      String day = date.text().replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
      return Labels.isNoDate(day) || Labels.isNoValue(day)
          ? date
          : new Cell(Cell.Kind.TEXT, day + " " + clock);
    }
    return number(own, 1) + number(own, 2) == 0
        ? new Cell(Cell.Kind.TEXT, date.text().substring(0, own.start()) + " " + clock)
        : date;
  }

  /** The only order in which this is a date, or {@code AUTO}. */
  public static DateOrder orderShownBy(String text) {
    if (text.indexOf('-') == 4 && Character.isDigit(text.charAt(0))) {
      return DateOrder.AUTO;
    }
    Matcher date = IN_DIGITS.matcher(withoutWeekday(TIME.matcher(text).replaceFirst("")));
    if (!date.matches() || date.group(1).length() == 4 || mayStartWithYear(date)) {
      return DateOrder.AUTO;
    }
    boolean dayFirst = inOrder(date, DateOrder.DMY) != null;
    if (dayFirst == (inOrder(date, DateOrder.MDY) != null)) {
      return DateOrder.AUTO;
    }
    return dayFirst ? DateOrder.DMY : DateOrder.MDY;
  }

  /** A month without its day, as in {@code 04/2028}, {@code Apr-28} or {@code 2028-04}. */
  public static Optional<YearMonth> month(String text) {
    Matcher written = MONTH.matcher(text);
    if (!written.matches()) {
      return Optional.empty();
    }
    String month = requireNonNullElse(written.group("month"), written.group("second"));
    try {
      return Optional.of(
          YearMonth.of(
              year(requireNonNullElse(written.group("year"), written.group("first"))),
              Numbers.isDigits(month) ? Integer.parseInt(month) : monthNamed(month)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /**
   * @param zone into which a time with an offset is turned, or null to take it as written
   */
  public static LocalDateTime parse(String text, DateOrder order, @Nullable ZoneId zone)
      throws BadCell {
    try {
      if (isIso(text)) {
        LocalDate day = LocalDate.of(number(text, 0, 4), number(text, 5, 7), number(text, 8, 10));
        return text.length() == ISO_DATE
            ? day.atStartOfDay()
            : day.atTime(number(text, 11, 13), number(text, 14, 16), number(text, 17, 19));
      }
      Matcher compact = COMPACT.matcher(text);
      if (compact.matches()) {
        LocalDate day = LocalDate.of(number(compact, 1), number(compact, 2), number(compact, 3));
        return local(
            day.atTime(number(compact, 4), number(compact, 5), number(compact, 6)),
            compact.group(7),
            zone);
      }
      Matcher time = TIME.matcher(text);
      return time.find()
          ? local(
              day(text, text.substring(0, time.start()), order).atTime(clockTime(time)),
              offset(time),
              zone)
          : day(text, text, order).atStartOfDay();
    } catch (DateTimeException e) {
      throw notADate(text);
    }
  }

  /** Whether it is spelt as Stackyard writes it, which is most dates and needs no patterns. */
  public static boolean isIso(String text) {
    boolean fits = text.length() == ISO_DATE || text.length() == ISO.length();
    for (int i = 0; fits && i < text.length(); i++) {
      char c = text.charAt(i);
      fits = ISO.charAt(i) == '0' ? c >= '0' && c <= '9' : c == ISO.charAt(i);
    }
    return fits;
  }

  private static int number(String text, int from, int to) {
    return Integer.parseInt(text, from, to, 10);
  }

  private static @Nullable String offset(Matcher time) {
    if (time.group(6) != null || time.group(5) == null) {
      return time.group(6);
    }
    return switch (time.group(5).toLowerCase(Locale.ROOT)) {
      case "cet", "mez" -> "+01";
      case "cest", "mesz" -> "+02";
      default -> "Z";
    };
  }

  /** Many systems write a bare date as its midnight in UTC, which must stay that date. */
  private static LocalDateTime local(
      LocalDateTime written, @Nullable String offset, @Nullable ZoneId zone) {
    return zone == null || offset == null || written.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? written
        : written.atOffset(ZoneOffset.of(offset)).atZoneSameInstant(zone).toLocalDateTime();
  }

  private static LocalTime clockTime(Matcher time) {
    int hour = number(time, 1);
    if (time.group(4) != null && hour <= 12) {
      hour = hour % 12 + (time.group(4).equalsIgnoreCase("p") ? 12 : 0);
    }
    return LocalTime.of(hour, number(time, 2), number(time, 3));
  }

  private static LocalDate day(String text, String day, DateOrder order) throws BadCell {
    Matcher date = IN_DIGITS.matcher(withoutWeekday(day));
    if (!date.matches()) {
      return inWords(text, day);
    }
    if (date.group(1).length() == 4) {
      return LocalDate.of(number(date, 1), number(date, 3), number(date, 4));
    }
    LocalDate meant = inOrder(date, order);
    if (meant != null) {
      return meant;
    }
    if (order == DateOrder.AUTO && mayStartWithYear(date)) {
      throw BadCell.ambiguous(
          text, CellFault.AMBIGUOUS_YEAR.message(), CellFault.SET_DATE_ORDER.message());
    }
    LocalDate dayFirst = inOrder(date, DateOrder.DMY);
    LocalDate monthFirst = inOrder(date, DateOrder.MDY);
    if (dayFirst == null && monthFirst == null) {
      throw notADate(text);
    }
    if (order != DateOrder.AUTO) {
      String first = order == DateOrder.DMY ? "day" : order == DateOrder.MDY ? "month" : "year";
      throw BadCell.of(
          text,
          CellFault.OTHER_DATE_ORDER.message(Term.NOUN.of(first)),
          CellFault.USE_ONE_DATE_ORDER.message());
    }
    if (dayFirst != null && dayFirst.equals(monthFirst)) {
      return dayFirst;
    }
    throw BadCell.ambiguous(
        text,
        dayFirst == null || monthFirst == null
            ? CellFault.DATES_DISAGREE.message()
            : CellFault.AMBIGUOUS_DATE.message(dayFirst, monthFirst),
        SET_ORDER);
  }

  private static boolean mayStartWithYear(Matcher date) {
    return date.group(2).equals("-") && date.group(1).length() == 2 && date.group(4).length() == 2;
  }

  private static @Nullable LocalDate inOrder(Matcher date, DateOrder order) {
    try {
      return switch (order) {
        case DMY -> LocalDate.of(year(date.group(4)), number(date, 3), number(date, 1));
        case MDY -> LocalDate.of(year(date.group(4)), number(date, 1), number(date, 3));
        case YMD -> LocalDate.of(year(date.group(1)), number(date, 3), number(date, 4));
        case AUTO -> null;
      };
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static String withoutWeekday(String day) {
    int letters = 0;
    while (letters < day.length() && Character.isLetter(day.charAt(letters))) {
      letters++;
    }
    return letters > 0
            && Synonyms.ofWord("weekday").contains(Spelling.fold(day.substring(0, letters)))
        ? day.substring(letters).replaceFirst("^[., ]+", "")
        : day;
  }

  private static LocalDate inWords(String text, String day) throws BadCell {
    List<String> numbers = new ArrayList<>();
    int month = 0;
    for (Matcher word = WORD.matcher(withoutWeekday(day)); word.find(); ) {
      if (word.group(1) != null) {
        numbers.add(word.group(1));
      } else if (!word.group().equals("of")) {
        // The last one counts, since "mar" in front is also an Italian Tuesday.
        month = monthNamed(word.group());
      }
    }
    if (numbers.size() != 2) {
      throw notADate(text);
    }
    int yearAt = numbers.get(0).length() == 4 ? 0 : 1;
    return LocalDate.of(
        year(numbers.get(yearAt)), month, Integer.parseInt(numbers.get(1 - yearAt)));
  }

  private static int monthNamed(String word) {
    for (int month = 1; month <= 12; month++) {
      if (Synonyms.ofWord("month " + month).contains(Spelling.fold(word))) {
        return month;
      }
    }
    throw new DateTimeException(word);
  }

  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    return switch (digits.length()) {
      case 4 -> year;
      case 2 -> year + (year < 70 ? 2000 : 1900);
      default -> throw new DateTimeException(digits);
    };
  }

  private static int number(Matcher match, int group) {
    return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
  }

  private static BadCell notADate(String text) {
    return BadCell.of(
        text,
        CellFault.NOT_A_DATE.message(),
        text.matches("[3-6]\\d{4}([.,]\\d+)?")
            ? CellFault.FORMAT_AS_DATES.message()
            : CellFault.WRITE_ISO_DATE.message());
  }
}
