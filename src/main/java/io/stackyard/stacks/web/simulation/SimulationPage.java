package io.stackyard.stacks.web.simulation;

import io.stackyard.operation.Outcome;
import io.stackyard.stacks.catalog.FloorMapping;
import io.stackyard.stacks.catalog.SimulatePlanner;
import io.stackyard.stacks.catalog.Simulation;
import io.stackyard.stacks.catalog.SimulationSheets;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.Study;
import io.stackyard.stacks.model.Risk;
import io.stackyard.stacks.model.Room;
import io.stackyard.stacks.model.Rules;
import io.stackyard.stacks.model.SimulatedDay;
import io.stackyard.stacks.web.StackMap;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Sheet;
import io.stackyard.web.Formats;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import io.stackyard.web.parts.Chart;
import io.stackyard.web.parts.RunPanel;
import io.stackyard.web.parts.RunPanels;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The scenarios of one simulation, side by side. */
@Named
@RequestScoped
public class SimulationPage {
  private static final List<String> STAGES = List.of("before", "assigned", "shipped", "end");

  /** A scenario's answer to "will it fit?". The tone is that of a figure. */
  public record Verdict(String scenario, String answer, String note, String tone) {}

  @Inject RunPanels panels;
  @Inject Texts texts;
  @Inject Formats formats;
  @Inject Visit visit;

  private String scenario = SimulatePlanner.BASE;
  private int day;

  public boolean isReady() {
    return panel().isDone() && !result().days().isEmpty();
  }

  public boolean isDrawn() {
    return result().risk() != null;
  }

  private RunPanel panel() {
    return panels.of(SimulatePlanner.NAME);
  }

  public Simulation result() {
    return panel().result(Simulation.class).orElseThrow();
  }

  public List<Verdict> verdicts() {
    return result().all().stream().map(this::verdict).toList();
  }

  public String areas() {
    Outcome<?> run = panel().outcome().orElseThrow();
    Rules rules = Study.of(run.input(), run.options(), SimulatePlanner.BASE).mill().rules();
    return texts.of("simulation.areas", rules.sortation(), rules.side());
  }

  /** A scenario that Stackyard adds has a name in each language. */
  public String named(String name) {
    return texts.find("report", "name", name).orElse(name);
  }

  private Verdict verdict(Simulation each) {
    Risk risk = each.risk();
    if (risk != null) {
      return new Verdict(
          each.scenario(),
          texts.of("simulation.risk", risk.overflowing(), risk.weeks()),
          texts.of(
              "simulation.interval",
              formats.percent(risk.share()),
              formats.percent(risk.low()),
              formats.percent(risk.high())),
          risk.overflowing() == 0 ? "good" : "bad");
    }
    Simulation.Week week = each.weeks().get(0);
    LocalDate listsEnd = each.assumed() == null ? null : each.assumed().listsEnd();
    if (week.firstOverflow() == null && listsEnd != null) {
      return new Verdict(
          each.scenario(),
          texts.of("simulation.fitsUntil", shortDate(listsEnd)),
          texts.of("simulation.noLaterLists"),
          "");
    } else if (week.firstOverflow() == null) {
      return new Verdict(
          each.scenario(),
          texts.of("simulation.fits"),
          texts.of("simulation.left", week.available()),
          "good");
    }
    return new Verdict(
        each.scenario(),
        texts.of("simulation.full", shortDate(week.firstOverflow())),
        week.unplaced() > 0
            ? texts.of("simulation.unplaced", week.unplaced())
            : texts.of("simulation.sideFull"),
        "bad");
  }

  /** With drawn lists, each figure is the mean of the weeks. */
  public Sheet comparison() {
    long base = Math.round(result().mean(Simulation.Week::available));
    DataSet tables = panel().outcome().orElseThrow().input();
    return Sheet.of(
            "comparison",
            List.of(
                "scenario",
                "available",
                "difference",
                "least",
                "unplaced",
                "moved",
                "kilometres",
                "hours"),
            result().all(),
            each -> {
              long available = Math.round(each.mean(Simulation.Week::available));
              return List.of(
                  named(each.scenario()),
                  available,
                  available - base,
                  Math.round(each.mean(Simulation.Week::least)),
                  Math.round(each.mean(Simulation.Week::unplaced)),
                  Math.round(each.mean(Simulation.Week::moved)),
                  each.metres().<Object>map(metres -> Math.round(metres / 1000)).orElse(""),
                  each.metres()
                      .flatMap(metres -> FloorMapping.hours(tables, metres))
                      .<Object>map(Math::round)
                      .orElse(""));
            })
        .withoutBlank(List.of("kilometres", "hours"));
  }

  public Chart available() {
    return chart(Room::available);
  }

  public Chart occupied() {
    return chart(Room::occupied);
  }

  private Chart chart(ToLongFunction<Room> figure) {
    Chart chart =
        Chart.lines(
            result().days().stream()
                .flatMap(
                    each ->
                        STAGES.stream()
                            .map(
                                stage ->
                                    shortDate(each.date())
                                        + ", "
                                        + texts.of("simulation.stage." + stage)))
                .toList());
    for (Simulation each : result().all()) {
      chart.series(
          named(each.scenario()),
          each.days().stream()
              .flatMap(one -> one.stages().stream())
              .mapToLong(figure)
              .boxed()
              .toList());
    }
    return chart.axes("", texts.of("simulation.columns"));
  }

  private String shortDate(LocalDate date) {
    return DateTimeFormatter.ofPattern(texts.of("simulation.datePattern"), texts.locale())
        .format(date);
  }

  /** The table that the tabs choose. */
  public Sheet table() {
    Sheet sheet =
        switch (tab()) {
          case "classes" -> SimulationSheets.classes(result());
          case "weeks" -> SimulationSheets.weeks(result());
          default -> SimulationSheets.days(result());
        };
    int place = sheet.headers().indexOf(StackColumn.SCENARIO.spelling());
    return Sheet.of(
        sheet.name(),
        sheet.headers(),
        sheet.rows(),
        row ->
            IntStream.range(0, row.size())
                .mapToObj(i -> i == place ? named(row.get(i).toString()) : row.get(i))
                .toList());
  }

  public List<String> tabs() {
    return isDrawn() ? List.of("days", "classes", "weeks") : List.of("days", "classes");
  }

  public String tab() {
    return visit.here().query().getOrDefault("table", "days");
  }

  public List<String> scenarios() {
    return result().all().stream().map(Simulation::scenario).toList();
  }

  public StackMap map() {
    Outcome<?> run = panel().outcome().orElseThrow();
    Simulation shown =
        result().all().stream()
            .filter(each -> each.scenario().equals(scenario))
            .findFirst()
            .orElse(result());
    Study study = Study.of(run.input(), run.options(), shown.scenario());
    List<SimulatedDay> over = shown.days().subList(0, getDay());
    StackMap map = StackMap.of(study.tables(), study.layout(), study.after(over));
    over.forEach(each -> map.withDriving(each.plan()));
    return map;
  }

  public LocalDate mapDate() {
    return result().days().get(Math.max(0, getDay() - 1)).date();
  }

  /** How many days are over on the map. */
  public int getDay() {
    return Math.max(0, Math.min(day, result().days().size()));
  }

  public void setDay(int day) {
    this.day = day;
  }

  public String getScenario() {
    return scenario;
  }

  public void setScenario(String scenario) {
    this.scenario = scenario;
  }
}
