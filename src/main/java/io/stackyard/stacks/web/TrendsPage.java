package io.stackyard.stacks.web;

import io.stackyard.stacks.operation.reports.Indicator;
import io.stackyard.stacks.operation.reports.TrendDay;
import io.stackyard.stacks.operation.reports.Trends;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Formats;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Chart;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A period of a stack site: each indicator's mean, its course, and the table behind both. */
@Named
@RequestScoped
public class TrendsPage {

  /** A chart, and the key of its title. */
  public record Course(String key, Chart chart) {}

  @Inject Visit visit;
  @Inject Trends trends;
  @Inject TrendWords words;
  @Inject Formats formats;
  private LocalDate first;
  private LocalDate last;
  private List<TrendDay> days;

  private List<Indicator> shown;

  @PostConstruct
  void read() {
    last = visit.date("to").orElse(visit.today());
    first = visit.date("from").orElse(Trends.usualStart(last));
    days = isReversed() ? List.of() : trends.of(visit.site(), first, last);
    shown = TrendWords.shown(days);
  }

  public LocalDate getFirst() {
    return first;
  }

  public LocalDate getLast() {
    return last;
  }

  public boolean isReversed() {
    return last.isBefore(first);
  }

  public List<TrendWords.Mean> getMeans() {
    return words.means(days);
  }

  public List<Course> getCourses() {
    return Stream.of(
            course("room", Indicator.ROOM, Indicator.LOST_IN_STACKS, Indicator.LOST_TOPS),
            course("shares", Indicator.FILL, Indicator.PREFERRED, Indicator.AS_PLANNED),
            course("age", Indicator.STOCK_AGE),
            course("gain", Indicator.GAIN_OVER_FIRST_FIT),
            course("driving", Indicator.DRIVING),
            course("saved", Indicator.SAVED_OVER_CLOSEST, Indicator.SAVED_OVER_FIRST_FIT))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Course> course(String name, Indicator... drawn) {
    List<Indicator> present = Stream.of(drawn).filter(shown::contains).toList();
    List<String> dates = days.stream().map(day -> formats.date(day.date())).toList();
    Chart chart = Set.of("gain", "saved").contains(name) ? Chart.bars(dates) : Chart.lines(dates);
    for (Indicator indicator : present) {
      chart.series(
          words.label(indicator),
          days.stream().map(day -> cell(indicator, day).orElse(null)).toList());
    }
    return present.isEmpty() ? Optional.empty() : Optional.of(new Course("trends." + name, chart));
  }

  public Sheet getTable() {
    return Sheet.of(
        TrendWords.SHEET,
        Stream.concat(Stream.of("date"), shown.stream().map(TrendsPage::header)).toList(),
        days,
        day ->
            Stream.<Object>concat(
                    Stream.of(day.date()),
                    shown.stream()
                        .map(each -> cell(each, day).<Object>map(value -> value).orElse("")))
                .toList());
  }

  private static String header(Indicator indicator) {
    return indicator.spelling() + (indicator.isShare() ? "_percent" : "");
  }

  private static Optional<BigDecimal> cell(Indicator indicator, TrendDay day) {
    int places = indicator.isFine() ? 1 : 0;
    return indicator
        .of(day)
        .map(value -> BigDecimal.valueOf(indicator.isShare() ? 100 * value : value))
        .map(value -> value.setScale(places, RoundingMode.HALF_UP));
  }
}
