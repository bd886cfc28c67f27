package io.stackyard.stacks.catalog;

import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.solver.Budget;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.check.MoveChecker;
import io.stackyard.stacks.check.WeekChecker;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.Move;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.simulation.Housekeeper;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The command {@code housekeep}: one night's moves on the stock of the tables. */
public final class HousekeepPlanner implements Planner<Housekeeping> {
  public static final String NAME = "housekeep";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Proposes tonight's moves, with the most room gained for each column first.";
  }

  @Override
  public List<Option> options() {
    return List.of(WeekMapping.BUDGET);
  }

  @Override
  public Class<Housekeeping> resultType() {
    return Housekeeping.class;
  }

  @Override
  public Housekeeping solve(DataSet data, Options options, Progress progress) {
    Mill mill = WeekMapping.mill(data, options);
    Stock stock = WarehouseMapping.stock(data, mill.layout());
    Set<Integer> pinned =
        data.rows(StackTables.PINS).stream()
            .map(pin -> mill.layout().indexOf(pin.text(StackColumn.STACK)))
            .collect(Collectors.toSet());
    Housekeeper housekeeper = new Housekeeper(mill, stock, pinned);
    Budget budget = Budget.start(options.limits(), progress);
    List<Move> moves = housekeeper.work(budget::spent);
    return new Housekeeping(
        stock.available(mill.layout()),
        housekeeper.stock().available(mill.layout()),
        moves.stream().mapToLong(Move::columns).sum(),
        mill.rules().housekeeping(),
        moves);
  }

  @Override
  public void check(DataSet data, Options options, Housekeeping result) {
    Mill mill = WeekMapping.mill(data, options);
    Stock before = WarehouseMapping.stock(data, mill.layout());
    Stock after = MoveChecker.replay(mill, before, result.moves());
    WeekChecker.same("availableBefore", before.available(mill.layout()), result.availableBefore());
    WeekChecker.same("availableAfter", after.available(mill.layout()), result.availableAfter());
    WeekChecker.same(
        "moved", result.moves().stream().mapToLong(Move::columns).sum(), result.moved());
  }

  @Override
  public String summary(DataSet data, Housekeeping result) {
    if (result.moves().isEmpty()) {
      return "No move within the budget of " + result.budget() + " columns gains any room.";
    }
    StringBuilder text =
        new StringBuilder(
            "Make the moves in this order. Lift tops first, and set them down last.\n\n");
    int number = 0;
    for (Move move : result.moves()) {
      String legs =
          move.legs().stream()
              .map(leg -> leg.columns() + " from " + leg.from() + " to " + leg.to())
              .collect(Collectors.joining(", "));
      text.append(
          "%3s. %s: %s. Gains %s.\n".formatted(++number, move.product(), legs, move.gain()));
    }
    return text
        + "\nMoving %s columns raises the room from %s to %s."
            .formatted(result.moved(), result.availableBefore(), result.availableAfter());
  }

  @Override
  public List<Figure> figures(Housekeeping result) {
    return List.of(
        new Figure("gain", (double) result.gain()),
        new Figure("moved", (double) result.moved()),
        new Figure("availableAfter", (double) result.availableAfter()));
  }

  /** A move's gain stands on its last row. */
  @Override
  public List<Sheet> sheets(DataSet data, Housekeeping result) {
    List<List<Object>> rows = new ArrayList<>();
    int number = 0;
    for (Move move : result.moves()) {
      number++;
      int left = move.legs().size();
      for (Move.Leg leg : move.legs()) {
        rows.add(
            List.of(
                number,
                move.product(),
                leg.from(),
                leg.to(),
                leg.columns(),
                --left == 0 ? move.gain() : ""));
      }
    }
    return List.of(
        new Sheet(
            "housekeeping", List.of("move", "product", "from", "to", "columns", "gain"), rows));
  }
}
