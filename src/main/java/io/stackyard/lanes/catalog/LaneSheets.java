package io.stackyard.lanes.catalog;

import io.stackyard.lanes.check.LanePlan;
import io.stackyard.lanes.model.Costs;
import io.stackyard.lanes.model.PalletMove;
import io.stackyard.lanes.model.Week;
import io.stackyard.tables.Sheet;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A plan as tables: its orders, the use of each class, and its figures. */
public final class LaneSheets {
  private static final List<String> FIGURES =
      List.of(
          "model",
          "supply",
          "status",
          "cost",
          "bound",
          "store",
          "retrieve",
          "time_penalty",
          "class_penalty",
          "turnover",
          "over_time",
          "over_class",
          "most_ahead",
          "draws",
          "failures",
          "mean_cost");

  private LaneSheets() {}

  static List<Sheet> of(Week week, LanePlan plan) {
    return List.of(
        orders("orders", plan),
        use(plan),
        figures("figures", List.of(plan)),
        closingStock(week, plan));
  }

  public static Sheet closingStock(Week week, LanePlan plan) {
    return Sheet.of(
        "closing_stock",
        List.of("product", "class", "pallets"),
        week.closingStock(plan.orders()),
        row -> List.of(row.product(), row.laneClass(), row.pallets()));
  }

  /** In the order of the work: in each period the stores, the places for extras, the retrievals. */
  static Sheet orders(String name, LanePlan plan) {
    List<List<Object>> rows =
        Stream.of(
                rows("store", plan.store()),
                rows("reserve", plan.reserve()),
                rows("retrieve", plan.retrieve()))
            .flatMap(List::stream)
            .sorted(Comparator.comparingInt(row -> (int) row.get(0)))
            .toList();
    return new Sheet(name, List.of("period", "order", "product", "class", "pallets"), rows);
  }

  /** The orders of the period that is next, with their kinds in the words of a page. */
  public static Sheet firstPeriod(LanePlan plan, UnaryOperator<String> orderWord) {
    Sheet all = orders("period_orders", plan);
    return Sheet.of(
        all.name(),
        all.headers().subList(1, all.headers().size()),
        all.rows().stream().filter(row -> row.get(0).equals(1)).toList(),
        row ->
            Stream.concat(Stream.of(orderWord.apply(row.get(1).toString())), row.stream().skip(2))
                .toList());
  }

  private static List<List<Object>> rows(String order, List<PalletMove> moves) {
    return moves.stream()
        .map(
            move ->
                List.<Object>of(
                    move.period(), order, move.product(), move.laneClass(), move.pallets()))
        .toList();
  }

  /** The orders of one kind, such as {@code store}. */
  public static Sheet ordersTo(String kind, List<PalletMove> moves) {
    return Sheet.of(
        kind + "_orders",
        List.of("period", "product", "class", "pallets"),
        moves,
        move -> List.of(move.period(), move.product(), move.laneClass(), move.pallets()));
  }

  private static Sheet use(LanePlan plan) {
    return Sheet.of(
        "use",
        List.of(
            "period", "class", "floor", "lanes", "lanes_in_use", "stored", "reserved", "retrieved"),
        plan.use(),
        use ->
            List.of(
                use.period(),
                use.laneClass(),
                use.floor(),
                use.lanes(),
                use.lanesInUse(),
                use.stored(),
                use.reserved(),
                use.retrieved()));
  }

  static Sheet figures(String name, List<LanePlan> plans) {
    return Sheet.of(name, FIGURES, plans, LaneSheets::figures);
  }

  private static List<Object> figures(LanePlan plan) {
    Costs costs = plan.costs();
    return List.of(
        plan.model(),
        plan.supply().word(),
        plan.status().name(),
        tidy(plan.cost()),
        tidy(plan.bound()),
        tidy(costs.store()),
        tidy(costs.retrieve()),
        tidy(costs.timePenalty()),
        tidy(costs.classPenalty()),
        tidy(costs.turnover()),
        tidy(plan.levelling().overTime()),
        tidy(plan.levelling().overClass()),
        plan.levelling().mostAhead(),
        plan.replay().draws(),
        plan.replay().failures(),
        tidy(plan.replay().meanCost()));
  }

  /** Without the last digits, which only show how a sum was rounded. */
  private static double tidy(double value) {
    return Math.rint(value * 1e6) / 1e6;
  }
}
