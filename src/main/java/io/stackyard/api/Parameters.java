package io.stackyard.api;

import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.Names;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.RowParser;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the values of a path or a query. */
public final class Parameters {

  private Parameters() {}

  static <T> T parse(String name, String text, String expected, Function<String, T> parse) {
    try {
      return parse.apply(text);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw BadInputException.plain(
          "\"" + name + "\" must be " + expected + ", not " + Names.quote(text) + ".");
    }
  }

  public static String required(String name, @Nullable String text) {
    if (text == null || text.isBlank()) {
      throw BadInputException.plain("The query parameter \"" + name + "\" is missing.");
    }
    return text;
  }

  /** Where an earlier answer has left off. Without one, it is 0. */
  public static long cursor(String name, @Nullable String text) {
    return text == null || text.isBlank()
        ? 0
        : parse(
            name,
            text,
            "0 or the \"next\" of an earlier answer",
            typed -> {
              if (!typed.matches("\\d+")) {
                throw new IllegalArgumentException(typed);
              }
              return Long.parseLong(typed);
            });
  }

  public static boolean isTrue(String name, @Nullable String text) {
    return text != null
        && !text.isBlank()
        && RowParser.cell(Column.yesNo(name), text, ReadOptions.DEFAULT).equals("yes");
  }

  public static LocalDate date(String name, String text) {
    return parse(
        name, text, "a date such as 2026-03-02", typed -> LocalDate.parse(fourDigitYear(typed)));
  }

  /** A time without an offset is the site's, and a date is the end of that day. */
  public static Instant moment(String name, String text, Site site) {
    // A plus sign that was not escaped arrives as a space.
    return parse(
        name,
        text,
        "a time such as 2026-03-02T06:30:00Z",
        typed -> moment(fourDigitYear(typed).replace(' ', '+'), site));
  }

  /** As {@link #moment}, where a date alone would be a guess. */
  public static Instant time(String name, String text, Site site) {
    return parse(
        name,
        text,
        "a date with a time, such as 2026-03-02T06:30:00Z",
        typed -> {
          String iso = fourDigitYear(typed).replaceFirst("^(.{10}) ", "$1T").replace(' ', '+');
          if (!iso.contains("T")) {
            throw new IllegalArgumentException(typed);
          }
          return moment(iso, site);
        });
  }

  private static Instant moment(String text, Site site) {
    if (!text.contains("T")) {
      return site.startOf(LocalDate.parse(text).plusDays(1)).minus(1, ChronoUnit.MICROS);
    }
    return DateTimeFormatter.ISO_DATE_TIME.parseBest(
                text, OffsetDateTime::from, LocalDateTime::from)
            instanceof OffsetDateTime exact
        ? exact.toInstant()
        : LocalDateTime.parse(text).atZone(site.zone()).toInstant();
  }

  private static String fourDigitYear(String text) {
    if (!text.matches("\\d{4}-.*")) {
      throw new IllegalArgumentException(text);
    }
    return text;
  }
}
