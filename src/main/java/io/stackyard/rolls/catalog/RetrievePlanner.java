package io.stackyard.rolls.catalog;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.rolls.check.RollChecker;
import io.stackyard.rolls.model.Retrieval;
import io.stackyard.rolls.search.retrieval.Retriever;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.util.List;

/** The command {@code rolls retrieve}. */
public final class RetrievePlanner implements Planner<Retrieval> {
  public static final String NAME = "rolls-retrieve";

  private static final MethodOption<Retriever.Method> METHOD =
      new MethodOption<>(Retriever.Method.class, "Beam search with a proof, or the first plan.");

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Digs out the rolls that are due, in date order, with the fewest relocations.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        new Option(
            Column.date(RollOption.UNTIL), null, "Ship the rolls that are due by this date."),
        METHOD.option());
  }

  @Override
  public Class<Retrieval> resultType() {
    return Retrieval.class;
  }

  @Override
  public Retrieval solve(DataSet data, Options options, Progress progress) {
    return Retriever.plan(
        RollMapping.stock(data),
        options.date(RollOption.UNTIL),
        METHOD.chosen(options),
        Budget.start(options.limits(), progress));
  }

  @Override
  public void check(DataSet data, Options options, Retrieval result) {
    RollChecker.check(RollMapping.stock(data), options.date(RollOption.UNTIL), result);
  }

  @Override
  public String summary(DataSet data, Retrieval result) {
    String proof =
        result.status() == Status.OPTIMAL
            ? "That is optimal."
            : "No plan has fewer than " + result.lowerBound() + ".";
    return "Rolls due by %s: %s. Relocations: %s. %s\n\n%s"
        .formatted(
            result.until(),
            result.shipped(),
            result.relocations(),
            proof,
            RollReports.tripLines(result.steps(), "ships"));
  }

  @Override
  public List<Figure> figures(Retrieval result) {
    return List.of(
        new Figure("relocations", result.relocations()),
        new Figure("lowerBound", result.lowerBound()),
        new Figure("shipped", result.shipped()));
  }

  @Override
  public List<Sheet> sheets(DataSet data, Retrieval result) {
    Sheet steps = RollReports.trips("steps", RollMapping.stock(data).warehouse(), result.steps());
    List<String> actions =
        result.steps().stream().map(step -> step.to() == null ? "ship" : "relocate").toList();
    return List.of(RollReports.withColumn(steps, "action", actions));
  }
}
