package io.stackyard.web;

import io.stackyard.tables.values.Spelling;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import org.jspecify.annotations.Nullable;

/** Numbers and dates as the user's language writes them, and moments in the site's time zone. */
@Named("fmt")
@RequestScoped
public class Formats {
  @Inject Texts texts;
  @Inject Visit visit;

  /** With up to two decimals. */
  public String number(double value) {
    NumberFormat format = NumberFormat.getNumberInstance(texts.locale());
    format.setMaximumFractionDigits(2);
    return format.format(value);
  }

  public String decimal(double value, int places) {
    return String.format(texts.locale(), "%,." + places + "f", value);
  }

  /** With a plus sign before a gain. */
  public String signed(double value) {
    return (value > 0 ? "+" : value < 0 ? "−" : "") + number(Math.abs(value));
  }

  /** 0.125 is 12.5 %. */
  public String percent(double share) {
    return decimal(100 * share, 1) + "\u00a0%";
  }

  public String date(@Nullable LocalDate date) {
    return date == null
        ? ""
        : in(DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)).format(date);
  }

  /** With its weekday and the month in full. */
  public String day(LocalDate date) {
    return in(DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL)).format(date);
  }

  public String time(@Nullable Instant moment) {
    return moment == null
        ? ""
        : in(DateTimeFormatter.ofPattern("HH:mm z")).format(moment.atZone(visit.zone()));
  }

  public String moment(@Nullable Instant moment) {
    return moment == null
        ? ""
        : date(LocalDate.ofInstant(moment, visit.zone())) + ", " + time(moment);
  }

  /** A user's name, or in the reader's language what acted for none, such as the schedule. */
  public String actor(String name) {
    return name.startsWith("(") ? texts.find("actor", "", Spelling.fold(name)).orElse(name) : name;
  }

  /** A cell of a {@link Sheet}. */
  public String cell(Object value) {
    if (value instanceof BigDecimal exact) {
      return String.format(texts.locale(), "%,." + Math.max(0, exact.scale()) + "f", exact);
    } else if (value instanceof Number number) {
      return number(number.doubleValue());
    } else if (value instanceof LocalDate date) {
      return date(date);
    } else if (value instanceof LocalDateTime time) {
      return date(time.toLocalDate())
          + ", "
          + time.toLocalTime()
          + in(DateTimeFormatter.ofPattern(" z")).format(time.atZone(visit.zone()));
    } else if (value instanceof Boolean yes) {
      return texts.of(yes ? "choice.yes" : "choice.no");
    }
    return value.toString();
  }

  private DateTimeFormatter in(DateTimeFormatter format) {
    return format.withLocale(texts.locale());
  }
}
