package io.stackyard.rolls.catalog;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.rolls.check.RollChecker;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.Stocking;
import io.stackyard.rolls.search.Yard;
import io.stackyard.rolls.search.stocking.Stocker;
import io.stackyard.solver.Progress;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.util.List;

/** The command {@code rolls stock}. */
public final class StockPlanner implements Planner<Stocking> {
  public static final String NAME = "rolls-stock";

  private static final MethodOption<Stocker.Method> METHOD =
      new MethodOption<>(Stocker.Method.class, "With the order book, or the paper's greedy rule.");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Gives each arriving roll a strip, without knowing which roll comes next.";
  }

  @Override
  public List<Option> options() {
    return List.of(METHOD.option());
  }

  @Override
  public Class<Stocking> resultType() {
    return Stocking.class;
  }

  @Override
  public Stocking solve(DataSet data, Options options, Progress progress) {
    RollRules.checkArrivals(data);
    RollStock stock = RollMapping.stock(data);
    return new Stocker(Yard.of(stock), METHOD.chosen(options))
        .placeAll(RollMapping.arrivals(data, stock.warehouse()), progress);
  }

  @Override
  public void check(DataSet data, Options options, Stocking result) {
    RollStock stock = RollMapping.stock(data);
    RollChecker.check(stock, RollMapping.arrivals(data, stock.warehouse()), result);
  }

  @Override
  public String summary(DataSet data, Stocking result) {
    return String.join(
        "\n",
        "E goes from %s to %s. Arrivals: %s. Without room: %s.\n"
            .formatted(
                result.before(), result.after(), result.placements().size(), result.unplaced()),
        RollReports.termLines(RollMapping.stock(data), result.trips()),
        RollReports.tripLines(result.trips(), "finds no room"));
  }

  @Override
  public List<Figure> figures(Stocking result) {
    return List.of(
        new Figure("after", result.after().doubleValue()),
        new Figure("before", result.before().doubleValue()),
        new Figure("unplaced", result.unplaced()));
  }

  @Override
  public List<Sheet> sheets(DataSet data, Stocking result) {
    RollStock stock = RollMapping.stock(data);
    return List.of(
        RollReports.trips("placements", stock.warehouse(), result.trips()),
        RollReports.terms(stock, result.trips()));
  }
}
