package io.stackyard.rolls.catalog;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.rolls.check.RollChecker;
import io.stackyard.rolls.model.MoveList;
import io.stackyard.rolls.model.Retrieval;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.search.retrieval.Retriever;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.util.List;
import java.util.Objects;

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
    return List.of(ShippingOptions.UNTIL, ShippingOptions.ORDERS, METHOD.option());
  }

  @Override
  public Class<Retrieval> resultType() {
    return Retrieval.class;
  }

  @Override
  public Retrieval solve(DataSet data, Options options, Progress progress) {
    RollStock stock = RollMapping.stock(data);
    return Retriever.plan(
        stock,
        ShippingOptions.list(stock.warehouse(), options),
        METHOD.chosen(options),
        Budget.start(options.limits(), progress));
  }

  @Override
  public void check(DataSet data, Options options, Retrieval result) {
    RollStock stock = RollMapping.stock(data);
    // A repair answers to its own list: rolls were skipped, and orders may have gone, since the
    // request.
    boolean repair = result.method().equals(MoveList.REPAIR);
    RollChecker.check(
        stock,
        repair ? result.shippingList() : ShippingOptions.list(stock.warehouse(), options),
        result);
  }

  @Override
  public String summary(DataSet data, Retrieval result) {
    String proof =
        result.status() == Status.OPTIMAL
            ? "That is optimal."
            : "No plan has fewer than " + result.lowerBound() + ".";
    return "Rolls%s due by %s: %s. Relocations: %s. %s\n\n%s"
        .formatted(
            result.orders().isEmpty() ? "" : " of " + String.join(", ", result.orders()),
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
    RollWarehouse warehouse = RollMapping.stock(data).warehouse();
    // A result of release 1.0.0 has no labels of its own.
    List<RollMove> steps = result.steps().stream().map(step -> step.labelled(warehouse)).toList();
    Sheet sheet = RollReports.trips("steps", warehouse, steps);
    sheet =
        RollReports.withColumn(
            sheet,
            "action",
            steps.stream().map(step -> step.ships() ? "ship" : "relocate").toList());
    sheet =
        RollReports.withColumn(sheet, "customer", steps.stream().map(RollMove::customer).toList());
    return List.of(
        RollReports.withColumn(
            sheet, "exit", steps.stream().map(step -> Objects.toString(step.exit(), "")).toList()));
  }
}
