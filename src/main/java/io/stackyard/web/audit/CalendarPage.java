package io.stackyard.web.audit;

import static java.util.stream.Collectors.groupingBy;

import io.stackyard.operation.Releases;
import io.stackyard.operation.Releases.Standing;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.web.Address;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A month of days, each with what became of its runs. */
@Named
@RequestScoped
public class CalendarPage {
  private static final int WEEK = 7;

  /** One square. {@code released} counts the runs that were in force at any time. */
  public record Square(
      LocalDate date, boolean inMonth, boolean today, long released, long drafts, long failed) {}

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject RunList list;
  @Inject Releases releases;
  private YearMonth month;
  private List<List<Square>> weeks;

  @PostConstruct
  void read() {
    month = YearMonth.from(visit.date());
    LocalDate first = month.atDay(1).with(DayOfWeek.MONDAY);
    LocalDate last = month.atEndOfMonth().with(DayOfWeek.SUNDAY);
    List<Run> runs = list.forDays(visit.site(), first, last);
    Map<Long, Standing> standings = releases.standings(runs);
    Map<LocalDate, List<Run>> byDay = runs.stream().collect(groupingBy(run -> run.order().date()));
    weeks =
        first
            .datesUntil(last, Period.ofDays(WEEK))
            .map(
                monday ->
                    monday
                        .datesUntil(monday.plusDays(WEEK))
                        .map(day -> square(day, byDay.getOrDefault(day, List.of()), standings))
                        .toList())
            .toList();
  }

  private Square square(LocalDate day, List<Run> runs, Map<Long, Standing> standings) {
    long done = runs.stream().filter(run -> run.state() == Run.State.DONE).count();
    long released = runs.stream().filter(run -> standings.get(run.id()) != Standing.DRAFT).count();
    long failed = runs.stream().filter(run -> run.state() == Run.State.FAILED).count();
    return new Square(
        day,
        YearMonth.from(day).equals(month),
        day.equals(visit.today()),
        released,
        done - released,
        failed);
  }

  public List<List<Square>> getWeeks() {
    return weeks;
  }

  public List<String> getWeekdays() {
    return Stream.of(DayOfWeek.values())
        .map(day -> day.getDisplayName(TextStyle.SHORT, texts.locale()))
        .toList();
  }

  public String getMonth() {
    return DateTimeFormatter.ofPattern("LLLL uuuu", texts.locale()).format(month);
  }

  public Address monthAfter(int months) {
    return visit.here().with("date", month.plusMonths(months).atDay(1));
  }
}
