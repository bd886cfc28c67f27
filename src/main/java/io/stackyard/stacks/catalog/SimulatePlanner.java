package io.stackyard.stacks.catalog;

import io.stackyard.catalog.CommonOption;
import io.stackyard.catalog.Figure;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Partitioned;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.check.WeekChecker;
import io.stackyard.stacks.model.SimulatedDay;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The command {@code simulate}. Each scenario is a part, and each day a stage. */
public final class SimulatePlanner implements Partitioned<Simulation, Course> {
  public static final String NAME = "simulate";
  public static final String BASE = Scenario.BASE;

  /** The value of {@link StackOption#LISTS} for which a site makes the lists from its record. */
  public static final String RECORDED = "recorded";

  private static final List<Option> DAYS =
      List.of(
          new Option(
              Column.date(CommonOption.DATE).optional(),
              null,
              "The first day. Default: the earliest of the lists."),
          new Option(
              Column.whole(StackOption.DAYS).between(1, 3660).optional(),
              null,
              "How many days. Default: all that have lists, or 7 drawn ones."),
          Option.choice(
              StackOption.LISTS,
              "Take the lists as they are, draw new ones from them, or on a server take what was recorded.",
              "imported",
              "drawn",
              RECORDED),
          new Option(
              Column.whole(StackOption.WEEKS).between(1, 500),
              "20",
              "With drawn lists: how many times to draw and run the days."),
          new Option(
              Column.yesNo(StackOption.HOUSEKEEPING),
              "on",
              "Whether each day ends with housekeeping."),
          WeekMapping.BUDGET,
          new Option(
              Column.whole(StackOption.ROUNDS).between(1, 24),
              "1",
              "In how many equal rounds each day is stored and shipped."));

  private static final List<Option> CHANGES =
      List.of(
          new Option(
              Column.whole(StackOption.DELTA).optional(),
              null,
              "One δ for all classes, in place of their own."),
          new Option(
              Column.decimal(StackOption.STORAGE_PERCENT).between(0, 1000),
              "100",
              "The volume to store, in percent of the lists."),
          new Option(
              Column.decimal(StackOption.SHIPPING_PERCENT).between(0, 1000),
              "100",
              "The volume to ship, in percent of the lists."),
          blocks(StackOption.CLOSED_BLOCKS, "Blocks that receive nothing more"),
          blocks(
              StackOption.LOST_BLOCKS,
              "Blocks that are gone at once, whose stock starts in the side area"),
          blocks(StackOption.ADDED_BLOCKS, "Blocks of which an empty copy is built"));

  private static Option blocks(StackOption name, String help) {
    return new Option(Column.text(name).optional(), null, help + ", with ; between them.");
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Runs day after day of picking, storing, shipping and housekeeping. The limits hold for each day.";
  }

  @Override
  public List<Option> options() {
    return Stream.of(DAYS, Methods.OPTIONS, TieOptions.OPTIONS, CHANGES)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Class<Simulation> resultType() {
    return Simulation.class;
  }

  @Override
  public Class<Course> partType() {
    return Course.class;
  }

  /** Refuses a faulty scenario before any has run. */
  @Override
  public List<String> parts(DataSet data, Options options) {
    List<Scenario> all = Scenario.all(data, options);
    all.forEach(scenario -> Alterations.of(data, scenario));
    return all.stream().map(Scenario::name).toList();
  }

  @Override
  public Course solvePart(DataSet data, Options options, String part, Progress progress) {
    Study study = Study.of(data, options, part);
    Course start = Course.starting(study, List.of());
    return start.next(study, progress).orElse(start);
  }

  @Override
  public Optional<Course> advance(
      DataSet data, Options options, String part, Course last, Progress progress) {
    return last.next(Study.of(data, options, part), progress);
  }

  @Override
  public Course joined(Course soFar, Course stage) {
    return soFar.followedBy(stage);
  }

  @Override
  public Simulation merge(DataSet data, Options options, List<Course> parts) {
    List<Simulation> results = new ArrayList<>();
    for (Scenario scenario : Scenario.all(data, options)) {
      results.add(parts.get(results.size()).result(scenario.name(), new Study(data, scenario)));
    }
    return results.get(0).with(List.copyOf(results.subList(1, results.size())));
  }

  @Override
  public void check(DataSet data, Options options, Simulation result) {
    WeekChecker.same(
        "the list of scenarios",
        parts(data, options),
        result.all().stream().map(Simulation::scenario).toList());
    for (Simulation each : result.all()) {
      Study study = Study.of(data, options, each.scenario());
      WeekChecker.same(
          "the number of days", study.calendar(study.weeks()).size(), each.days().size());
      if (!Simulation.StockRow.of(study.after(each.days()), study.layout()).equals(each.stock())) {
        throw new BrokenRuleException(
            "the final stock of " + each.scenario() + " is not what its days leave");
      }
      WeekChecker.same(
          "firstOverflow",
          each.days().stream()
              .filter(day -> day.overflows(study.mill().rules()))
              .map(SimulatedDay::date)
              .findFirst()
              .orElse(null),
          each.firstOverflow());
    }
  }

  @Override
  public String summary(DataSet data, Simulation result) {
    return SimulationSummary.of(result, data);
  }

  @Override
  public List<Figure> figures(Simulation result) {
    return List.of(
        new Figure("available", result.mean(Simulation.Week::available)),
        new Figure("unplaced", result.mean(Simulation.Week::unplaced)),
        new Figure("moved", result.mean(Simulation.Week::moved)));
  }

  @Override
  public List<Sheet> sheets(DataSet data, Simulation result) {
    return SimulationSheets.of(result);
  }
}
