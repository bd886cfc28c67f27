package io.stackyard.stacks.catalog;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Risk;
import io.stackyard.stacks.model.Rules;
import io.stackyard.stacks.model.SimulatedDay;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.StockLine;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of one scenario. That of the base scenario also holds the others.
 *
 * @param days of the last week, if several were drawn
 * @param stock after those days
 * @param firstOverflow the first of those days on which something does not fit
 * @param risk only with drawn lists
 * @param assumed null in the results of releases before 1.3.0
 */
public record Simulation(
    String scenario,
    List<SimulatedDay> days,
    List<StockRow> stock,
    @Nullable LocalDate firstOverflow,
    List<String> warnings,
    List<Week> weeks,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Risk risk,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Assumed assumed,
    List<Simulation> scenarios) {

  /**
   * @param sortation the columns that the sortation area takes, and likewise {@code side}
   * @param listsEnd the last day that has lists, if more days were asked for
   */
  public record Assumed(int sortation, int side, @Nullable LocalDate listsEnd) {}

  /** One row of the stock table. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record StockRow(
      String stack,
      String product,
      int columns,
      LocalDate received,
      int sequence,
      @Nullable String batch,
      @Nullable LocalDate expires,
      @Nullable Boolean held,
      @Nullable Integer fromBack) {
    static List<StockRow> of(Stock stock, Layout layout) {
      return stock.lots().stream().flatMap(StockLine::of).map(line -> of(line, layout)).toList();
    }

    private static StockRow of(StockLine line, Layout layout) {
      Layer layer = line.layer();
      return new StockRow(
          layout.name(line.place()),
          line.product(),
          layer.columns(),
          layer.received(),
          layer.sequence(),
          layer.batch().named() ? layer.batch().code() : null,
          layer.batch().expires(),
          layer.held() ? true : null,
          line.fromBack() == 0 ? null : line.fromBack());
    }

    StockLine line(Layout layout) {
      Layer layer =
          new Layer(
              new Batch(batch == null ? "" : batch, expires),
              columns,
              received,
              sequence,
              held != null);
      return new StockLine(
          layout.place(stack).orElseThrow(), product, layer, fromBack == null ? 0 : fromBack);
    }
  }

  /**
   * A week in brief.
   *
   * @param least the least that was available at any stage
   * @param available at its end
   * @param metres of its plans, where they are known
   */
  public record Week(
      @Nullable LocalDate firstOverflow,
      long unplaced,
      long moved,
      long least,
      long available,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long metres) {
    static Week startingWith(long available) {
      return new Week(null, 0, 0, available, available, null);
    }

    Week after(SimulatedDay day, Rules rules) {
      return new Week(
          firstOverflow == null && day.overflows(rules) ? day.date() : firstOverflow,
          unplaced + day.plan().unplaced(),
          moved + day.moved(),
          Math.min(least, day.afterAssignment().available()),
          day.afterHousekeeping().available(),
          day.plan().metres() == null
              ? null
              : requireNonNullElse(metres, 0L) + day.plan().metres());
    }
  }

  /** This scenario, and then the others. */
  public List<Simulation> all() {
    return Stream.concat(Stream.of(this), scenarios.stream()).toList();
  }

  /** The mean of a figure over the weeks. */
  public double mean(ToLongFunction<Week> figure) {
    return weeks.stream().mapToLong(figure).average().orElseThrow();
  }

  /** The mean of the weeks' metres, where they are known. */
  public Optional<Double> metres() {
    return weeks.get(0).metres() == null
        ? Optional.empty()
        : Optional.of(mean(week -> requireNonNullElse(week.metres(), 0L)));
  }

  /** Over the days, at the moment of each when the least is free. */
  public double meanRoom() {
    return days.stream().mapToLong(day -> day.afterAssignment().available()).average().orElse(0);
  }

  /** The columns of the days that found a stack. */
  public long placed() {
    return days.stream()
        .flatMap(day -> day.plan().sequences().stream())
        .mapToLong(sequence -> sequence.columns() - sequence.unplaced())
        .sum();
  }

  Simulation with(List<Simulation> others) {
    return new Simulation(
        scenario, days, stock, firstOverflow, warnings, weeks, risk, assumed, others);
  }
}
