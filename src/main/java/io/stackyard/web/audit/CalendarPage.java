package io.stackyard.web.audit;

import static java.util.stream.Collectors.groupingBy;

import io.stackyard.operation.Releases;
import io.stackyard.operation.RulesByKind;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Standing;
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
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A month of days, each with what became of its runs. */
@Named
@RequestScoped
public class CalendarPage {
  private static final int WEEK = 7;

  /** What has become of a run that ended. A study is a result that nobody could release. */
  public enum Fate {
    RELEASED,
    REPLACED,
    WITHDRAWN,
    DRAFT,
    STUDY,
    FAILED
  }

  /** How many of a day's runs share a fate. */
  public record Count(Fate fate, long runs) {}

  /** One square. */
  public record Square(
      LocalDate date, boolean inMonth, boolean today, List<Count> counts, List<String> marks) {}

  @Inject Visit visit;
  @Inject Texts texts;
  @Inject RunList list;
  @Inject Releases releases;
  @Inject RulesByKind rules;
  private YearMonth month;
  private List<List<Square>> weeks;
  private Map<LocalDate, List<String>> marks;

  @PostConstruct
  void read() {
    month = YearMonth.from(visit.date());
    LocalDate first = month.atDay(1).with(DayOfWeek.MONDAY);
    LocalDate last = month.atEndOfMonth().with(DayOfWeek.SUNDAY);
    marks = rules.of(visit.site()).marks(visit.site(), first, last);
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
    Map<Fate, Long> counts = new EnumMap<>(Fate.class);
    for (Run run : runs) {
      if (run.state() == Run.State.DONE || run.state() == Run.State.FAILED) {
        counts.merge(fate(run, standings.getOrDefault(run.id(), Standing.DRAFT)), 1L, Long::sum);
      }
    }
    return new Square(
        day,
        YearMonth.from(day).equals(month),
        day.equals(visit.today()),
        counts.entrySet().stream().map(each -> new Count(each.getKey(), each.getValue())).toList(),
        marks.getOrDefault(day, List.of()));
  }

  private Fate fate(Run run, Standing standing) {
    if (run.state() == Run.State.FAILED) {
      return Fate.FAILED;
    }
    return switch (standing) {
      case RELEASED -> Fate.RELEASED;
      case REPLACED -> Fate.REPLACED;
      case WITHDRAWN -> Fate.WITHDRAWN;
      case DRAFT ->
          rules.of(visit.site()).releasable(run.order().planner()) ? Fate.DRAFT : Fate.STUDY;
    };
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
