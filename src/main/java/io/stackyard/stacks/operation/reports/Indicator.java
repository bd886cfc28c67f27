package io.stackyard.stacks.operation.reports;

import io.stackyard.operation.Gauges.Gauge;
import io.stackyard.tables.Name;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Trends, its workbook and the metrics show of a day. */
public enum Indicator implements Name {
  FILL("ratio", "The share of all places that holds stock."),
  ROOM("columns", "The room in empty stacks and on their tops."),
  LOST_IN_STACKS("columns", "The room lost in partly filled stacks."),
  LOST_TOPS("columns", "The room lost on unused tops."),
  STOCK_AGE("days", "The mean age of the stock."),
  PREFERRED("ratio", "The share of stock in its preferred departments."),
  AS_PLANNED("ratio", "The share of today's columns that was put away as planned."),
  GAIN_OVER_FIRST_FIT("columns", "The room that today's first plan left beyond first fit's."),
  DRIVING("kilometres", "The loaded driving for today's put-aways."),
  DRIVING_TIME("hours", "The time of that driving, at the site's speed."),
  SAVED_OVER_CLOSEST(
      "kilometres", "The driving that today's first plan saves against the closest empty stack."),
  SAVED_OVER_FIRST_FIT(
      "kilometres", "The driving that today's first plan saves against first fit.");

  private final String unit;
  private final String meaning;

  Indicator(String unit, String meaning) {
    this.unit = unit;
    this.meaning = meaning;
  }

  public boolean isShare() {
    return unit.equals("ratio");
  }

  /** Whether a tenth of it is worth showing. */
  public boolean isFine() {
    return !unit.equals("columns");
  }

  /** Empty where the day has nothing to measure. */
  public Optional<Double> of(TrendDay day) {
    return Optional.ofNullable(measured(day)).map(Number::doubleValue);
  }

  /** The mean of the days that have it. What was put away as planned is weighted by columns. */
  public Optional<Double> over(List<TrendDay> days) {
    return this == AS_PLANNED
        ? Optional.ofNullable(TrendDay.plannedShare(days))
        : days.stream()
            .flatMap(day -> of(day).stream())
            .mapToDouble(value -> value)
            .average()
            .stream()
            .boxed()
            .findAny();
  }

  static List<Gauge> gauges(TrendDay today) {
    return Stream.of(values())
        .flatMap(
            each ->
                each
                    .of(today)
                    .map(value -> new Gauge(each.spelling() + "_" + each.unit, each.meaning, value))
                    .stream())
        .toList();
  }

  private @Nullable Number measured(TrendDay day) {
    return switch (this) {
      case FILL -> day.stock().fill();
      case ROOM -> day.stock().available();
      case LOST_IN_STACKS -> day.stock().lostInStacks();
      case LOST_TOPS -> day.stock().lostTops();
      case STOCK_AGE -> day.stock().meanAge();
      case PREFERRED -> day.stock().preferredShare();
      case AS_PLANNED -> TrendDay.plannedShare(List.of(day));
      case GAIN_OVER_FIRST_FIT -> day.gain();
      case DRIVING -> kilometres(day, TrendDay.Driving::metres);
      case DRIVING_TIME ->
          Optional.ofNullable(day.driving()).map(TrendDay.Driving::hours).orElse(null);
      case SAVED_OVER_CLOSEST -> kilometres(day, TrendDay.Driving::savedOverClosest);
      case SAVED_OVER_FIRST_FIT -> kilometres(day, TrendDay.Driving::savedOverFirstFit);
    };
  }

  private static @Nullable Double kilometres(
      TrendDay day, Function<TrendDay.Driving, @Nullable Long> metres) {
    return Optional.ofNullable(day.driving())
        .map(metres)
        .map(known -> (double) known / 1000)
        .orElse(null);
  }
}
