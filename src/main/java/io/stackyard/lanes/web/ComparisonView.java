package io.stackyard.lanes.web;

import io.stackyard.lanes.check.Comparison;
import io.stackyard.lanes.check.LanePlan;
import io.stackyard.lanes.model.ClassUse;
import io.stackyard.lanes.model.Costs;
import io.stackyard.lanes.model.LaneClass;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.PalletMove;
import io.stackyard.lanes.model.Week;
import io.stackyard.solver.Status;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.parts.Chart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Plans side by side, as {@code WEB-INF/lanes/comparison.xhtml} draws them. */
public final class ComparisonView {
  private static final List<String> SPEEDS = List.of("fast", "medium", "slow");

  /** One figure of every plan. The least is marked where less is better. */
  public record Line(String label, boolean total, List<Cell> cells) {}

  /** A figure as it is written. */
  public record Cell(String text, boolean least) {}

  /** Lines under a heading. */
  public record Group(String heading, List<Line> lines) {}

  private final Comparison comparison;
  private final Week week;
  private final boolean ofModels;
  private final Texts texts;
  private final Formats formats;

  ComparisonView(Comparison comparison, Week week, boolean ofModels, Texts texts, Formats formats) {
    this.comparison = comparison;
    this.week = week;
    this.ofModels = ofModels;
    this.texts = texts;
    this.formats = formats;
  }

  public List<LanePlan> plans() {
    return comparison.plans();
  }

  public List<Comparison.Missing> missing() {
    return comparison.missing();
  }

  /** What tells these rules from the others, in an address. */
  public String key(ModelVariant rules) {
    return ofModels ? String.valueOf(rules.model()) : rules.supply().word();
  }

  public String name(ModelVariant rules) {
    return ofModels
        ? texts.of("lanes.model", rules.model())
        : texts.of("choice.supply." + key(rules));
  }

  public String about(ModelVariant rules) {
    return texts.of("lanes.about." + key(rules));
  }

  /** What all the plans have in common. */
  public String common() {
    LanePlan first = plans().get(0);
    return ofModels
        ? texts.of("lanes.underSupply", texts.of("choice.supply." + first.supply().word()))
        : texts.of("lanes.model", first.model());
  }

  public List<Group> groups() {
    List<Group> groups = new ArrayList<>(List.of(costs(), work()));
    if (plans().get(0).replay().draws() > 0) {
      groups.add(ofModels ? 2 : 0, replay());
    }
    return groups;
  }

  private Group costs() {
    return new Group(
        texts.of("lanes.planned"),
        List.of(
            line("term.store", false, plan -> plan.costs().store()),
            line("term.retrieve", false, plan -> plan.costs().retrieve()),
            term("time", 2, Costs::timePenalty),
            term("class", 3, Costs::classPenalty),
            term("turnover", 4, Costs::turnover),
            new Line(texts.of("lanes.cost"), true, line("cost", false, LanePlan::cost).cells()),
            new Line(
                texts.of("lanes.gap"),
                false,
                plans().stream()
                    .map(plan -> new Cell(gap(plan, texts, formats), false))
                    .toList())));
  }

  /** A term that earlier models lack, which is not the same as its being 0. */
  private Line term(String name, int firstModel, ToDoubleFunction<Costs> term) {
    return new Line(
        texts.of("lanes.term." + name),
        false,
        plans().stream()
            .map(
                plan ->
                    new Cell(
                        plan.model() < firstModel
                            ? "–"
                            : formats.decimal(term.applyAsDouble(plan.costs()), 1),
                        false))
            .toList());
  }

  /** Rounded up, since it is a guarantee. */
  static String gap(LanePlan plan, Texts texts, Formats formats) {
    return plan.status() == Status.OPTIMAL
        ? texts.of("lanes.optimal")
        : "≤\u00a0" + formats.decimal(Math.ceil(plan.gap() * 1e4) / 100, 2) + "\u00a0%";
  }

  private Group work() {
    return new Group(
        texts.of("lanes.work"),
        List.of(
            line("travel", ofModels, plan -> plan.costs().travel()),
            line("overTime", ofModels, plan -> plan.levelling().overTime()),
            line("overClass", ofModels, plan -> plan.levelling().overClass()),
            line("ahead", false, plan -> plan.levelling().mostAhead()),
            line("mostLanes", false, plan -> new Loads(plan.use()).mostLanesInUse())));
  }

  private Group replay() {
    return new Group(
        texts.of("lanes.replay", plans().get(0).replay().draws()),
        List.of(
            line("failures", true, plan -> plan.replay().failures()),
            line("diverted", false, plan -> plan.replay().meanDiverted()),
            line("unserved", false, plan -> plan.replay().meanUnserved()),
            line("meanCost", false, plan -> plan.replay().meanCost()),
            line("worstCost", false, plan -> plan.replay().worstCost())));
  }

  private Line line(String name, boolean ranked, ToDoubleFunction<LanePlan> figure) {
    double[] values = plans().stream().mapToDouble(figure).toArray();
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    int places = Arrays.stream(values).allMatch(value -> value == Math.rint(value)) ? 0 : 1;
    boolean marked = ranked && range.getMin() < range.getMax();
    return new Line(
        texts.of("lanes." + name),
        false,
        Arrays.stream(values)
            .mapToObj(
                value ->
                    new Cell(formats.decimal(value, places), marked && value == range.getMin()))
            .toList());
  }

  public Chart activity() {
    return byPeriod("lanes.pallets", ClassUse::activity);
  }

  public Chart lanesInUse() {
    return byPeriod("lanes.inUse", ClassUse::lanesInUse);
  }

  private Chart byPeriod(String unit, ToLongFunction<ClassUse> figure) {
    Chart chart =
        Chart.lines(new Loads(plans().get(0).use()).periods())
            .axes(texts.of("lanes.period"), texts.of(unit));
    return each(chart, plan -> new Loads(plan.use()).perPeriod(figure));
  }

  /** The work of each levelled class, or of every class if none is levelled. */
  public Chart classes() {
    Set<String> levelled =
        week.classes().stream()
            .filter(LaneClass::levelled)
            .map(LaneClass::name)
            .collect(Collectors.toSet());
    List<String> names =
        week.classes().stream()
            .map(LaneClass::name)
            .filter(name -> levelled.isEmpty() || levelled.contains(name))
            .toList();
    Chart chart = Chart.bars(names).axes(texts.of("column.class"), texts.of("lanes.pallets"));
    return each(
        chart,
        plan -> {
          Map<String, Loads> byClass = new Loads(plan.use()).by(ClassUse::laneClass);
          return names.stream()
              .map(name -> byClass.getOrDefault(name, new Loads(List.of())).sum(ClassUse::activity))
              .toList();
        });
  }

  /** The mean store cost of a pallet, for each third of the products by turnover. */
  public Chart turnover() {
    List<Week.Product> ranked =
        week.products().stream()
            .sorted(Comparator.comparingDouble(Week.Product::turnover).reversed())
            .toList();
    Map<String, Integer> speed = new HashMap<>();
    ranked.forEach(
        product -> speed.put(product.name(), SPEEDS.size() * speed.size() / ranked.size()));
    Map<String, Double> storeCost =
        week.classes().stream().collect(Collectors.toMap(LaneClass::name, LaneClass::storeCost));
    Chart chart =
        Chart.bars(SPEEDS.stream().map(word -> texts.of("lanes.speed." + word)).toList())
            .axes("", texts.of("lanes.meanStoreCost"));
    return each(
        chart,
        plan -> {
          double[] cost = new double[SPEEDS.size()];
          long[] pallets = new long[SPEEDS.size()];
          for (PalletMove move : plan.store()) {
            int third = Objects.requireNonNull(speed.get(move.product()));
            cost[third] += move.pallets() * Objects.requireNonNull(storeCost.get(move.laneClass()));
            pallets[third] += move.pallets();
          }
          return IntStream.range(0, cost.length)
              .mapToObj(third -> cost[third] / Math.max(1, pallets[third]))
              .toList();
        });
  }

  private Chart each(Chart chart, Function<LanePlan, List<? extends Number>> values) {
    plans().forEach(plan -> chart.series(name(plan.rules()), values.apply(plan)));
    return chart;
  }
}
