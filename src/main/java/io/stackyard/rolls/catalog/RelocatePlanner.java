package io.stackyard.rolls.catalog;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.rolls.check.RollChecker;
import io.stackyard.rolls.model.Relocation;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.search.Yard;
import io.stackyard.rolls.search.relocation.Relocator;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.util.List;

/** The command {@code rolls relocate}. */
public final class RelocatePlanner implements Planner<Relocation> {
  public static final String NAME = "rolls-relocate";

  private static final MethodOption<Relocator.Method> METHOD =
      new MethodOption<>(Relocator.Method.class, "The annealing, or one of the paper's methods.");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Lists the moves that tidy the strips most in idle time, with the most gain first.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        new Option(Column.whole(RollOption.MOVES), "100", "The most moves that there is time for."),
        METHOD.option());
  }

  @Override
  public Class<Relocation> resultType() {
    return Relocation.class;
  }

  @Override
  public Relocation solve(DataSet data, Options options, Progress progress) {
    Yard yard = Yard.of(RollMapping.stock(data));
    Budget budget = Budget.start(options.limits(), progress);
    return Relocator.plan(yard, options.whole(RollOption.MOVES), METHOD.chosen(options), budget);
  }

  @Override
  public void check(DataSet data, Options options, Relocation result) {
    RollChecker.check(RollMapping.stock(data), options.whole(RollOption.MOVES), result);
  }

  @Override
  public String summary(DataSet data, Relocation result) {
    String proof = result.status() == Status.OPTIMAL ? " That is optimal." : "";
    String headline =
        result.moves().isEmpty()
            ? "No moves. E stays at %s.".formatted(result.before())
            : "E falls from %s to %s. Moves: %s."
                .formatted(result.before(), result.after(), result.moves().size());
    return String.join(
        "\n",
        headline + proof + "\n",
        RollReports.termLines(RollMapping.stock(data), result.moves()),
        RollReports.tripLines(result.moves(), ""));
  }

  @Override
  public List<Figure> figures(Relocation result) {
    return List.of(
        new Figure("after", result.after().doubleValue()),
        new Figure("before", result.before().doubleValue()),
        new Figure("moves", result.moves().size()));
  }

  @Override
  public List<Sheet> sheets(DataSet data, Relocation result) {
    RollStock stock = RollMapping.stock(data);
    Sheet moves = RollReports.trips("moves", stock.warehouse(), result.moves());
    return List.of(
        RollReports.withColumn(moves, "rating", result.curve()),
        RollReports.terms(stock, result.moves()));
  }
}
