package io.stackyard.lanes.web;

import io.stackyard.lanes.catalog.LaneSheets;
import io.stackyard.lanes.check.LanePlan;
import io.stackyard.lanes.model.ClassUse;
import io.stackyard.lanes.model.Costs;
import io.stackyard.lanes.model.PalletMove;
import io.stackyard.lanes.model.Week;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Texts;
import io.stackyard.web.parts.Chart;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One plan, as {@code WEB-INF/lanes/plan.xhtml} draws it. */
public final class PlanView {
  private static final int MOST_PERIODS = 62;

  /** A class's lanes in use, period by period. */
  public record ClassRow(String name, String floor, int lanes, List<ClassUse> periods) {}

  /** A term of the cost, with its share of the whole from 0 to 1. */
  public record Term(String label, String basis, double cost, double share) {}

  private final LanePlan plan;
  private final Week week;
  private final Loads loads;
  private final int booked;
  private final Texts texts;

  /**
   * @param booked the site's periods before the plan's first, from which people count on
   */
  PlanView(LanePlan plan, Week week, int booked, Texts texts) {
    this.booked = booked;
    this.plan = plan;
    this.week = week;
    this.loads = new Loads(plan.use());
    this.texts = texts;
  }

  public LanePlan plan() {
    return plan;
  }

  public long lanes() {
    return loads.lanes();
  }

  public long mostLanesInUse() {
    return loads.mostLanesInUse();
  }

  public long moved() {
    return loads.sum(ClassUse::activity);
  }

  /** The periods of the table of lanes, which leaves out the rest of a very long plan. */
  public List<String> periods() {
    return numbers().stream().limit(MOST_PERIODS).toList();
  }

  private List<String> numbers() {
    return IntStream.rangeClosed(booked + 1, booked + week.periods())
        .mapToObj(String::valueOf)
        .toList();
  }

  public boolean cutShort() {
    return week.periods() > MOST_PERIODS;
  }

  public List<ClassRow> classes() {
    return loads.by(ClassUse::laneClass).values().stream()
        .map(Loads::use)
        .map(
            use ->
                new ClassRow(
                    use.get(0).laneClass(),
                    use.get(0).floor(),
                    use.get(0).lanes(),
                    use.stream().limit(MOST_PERIODS).toList()))
        .toList();
  }

  /** How full a class is: 0 is empty, 1 to 4 are quarters, and 5 has no lane left. */
  public int shade(ClassUse use) {
    return use.lanesInUse() == 0 ? 0 : 1 + (int) (4L * use.lanesInUse() / use.lanes());
  }

  /** The terms that the plan's model has. */
  public List<Term> terms() {
    Costs costs = plan.costs();
    Week.Penalties weights = week.penalties();
    return Stream.of(
            term(
                "store", costs.store(), loads.sum(ClassUse::stored), loads.sum(ClassUse::reserved)),
            term("retrieve", costs.retrieve(), loads.sum(ClassUse::retrieved)),
            term("time", costs.timePenalty(), plan.levelling().overTime(), weights.time()),
            term("class", costs.classPenalty(), plan.levelling().overClass(), weights.laneClass()),
            term("turnover", costs.turnover(), weights.turnover()))
        .limit(plan.model() + 1L)
        .toList();
  }

  private Term term(String name, double cost, Object... basis) {
    return new Term(
        texts.of("lanes.term." + name),
        texts.of("lanes.term." + name + ".basis", basis),
        cost,
        plan.cost() == 0 ? 0 : cost / plan.cost());
  }

  public Chart activity() {
    return byPeriod(Chart.bars(numbers()).stacked())
        .series(texts.of("lanes.stored"), loads.perPeriod(ClassUse::stored))
        .series(texts.of("lanes.retrieved"), loads.perPeriod(ClassUse::retrieved));
  }

  /** Floors stand side by side in each period, so that an uneven load shows. */
  public Chart floors() {
    Chart chart = byPeriod(Chart.bars(numbers()));
    loads
        .by(ClassUse::floor)
        .forEach(
            (floor, own) ->
                chart.series(texts.of("lanes.floor", floor), own.perPeriod(ClassUse::activity)));
    return chart;
  }

  private Chart byPeriod(Chart chart) {
    return chart.axes(texts.of("lanes.period"), texts.of("lanes.pallets"));
  }

  public List<String> orderKinds() {
    return plan.reserve().isEmpty()
        ? List.of("store", "retrieve")
        : List.of("store", "reserve", "retrieve");
  }

  /** The kind of orders that was asked for, or else the first. */
  public String orderKind(String asked) {
    return orderKinds().contains(asked) ? asked : "store";
  }

  public Sheet closingStock() {
    return LaneSheets.closingStock(week, plan);
  }

  public Sheet orders(String kind) {
    List<PalletMove> moves =
        switch (kind) {
          case "reserve" -> plan.reserve();
          case "retrieve" -> plan.retrieve();
          default -> plan.store();
        };
    return LaneSheets.ordersTo(
        kind,
        moves.stream()
            .map(
                move ->
                    new PalletMove(
                        booked + move.period(), move.product(), move.laneClass(), move.pallets()))
            .toList());
  }
}
