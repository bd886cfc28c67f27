package io.stackyard.stacks.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.catalog.Json;
import io.stackyard.catalog.Options;
import io.stackyard.solver.BrokenRuleException;
import io.stackyard.stacks.model.Risk;
import io.stackyard.stacks.model.SimulatedDay;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.reader.DataSetReader;
import io.stackyard.testing.Command;
import io.stackyard.testing.Shared;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class SimulateCommandTest {
  private static final String SCENARIOS =
      """
      scenario,storage_percent,closed_blocks,lost_blocks,added_blocks,housekeeping_columns,method,delta
      double,200,,,,,,
      closed,,b,,,,,
      lost,,,A,,,,
      added,,,,A;A,,,
      tidy,,,,,300,first-fit,
      free,,,,,,,0
      """;

  @TempDir Path folder;

  private static Command run(Path source, String options) {
    return Command.run(
        Stream.concat(Stream.of("simulate", source), Stream.of(options.split(" "))).toArray());
  }

  private static Simulation simulate(Path source, String options) {
    return Json.MAPPER.treeToValue(
        run(source, ("--json " + options).strip()).json(), Simulation.class);
  }

  @Test
  void theIndependentCheckerAcceptsThePapersWeek() {
    Path week = Shared.path("cases/stacks/week-1");
    Map<String, JsonNode> totals = new HashMap<>();
    for (String method : List.of("best", "first-fit")) {
      String result = run(week, "--json --housekeeping off --method " + method).json().toString();
      totals.put(
          method,
          Json.MAPPER.readTree(
              Shared.tool("check_week.py", result, week).substring("valid".length())));
    }
    assertThat(totals.get("best").get("unplaced").asInt()).isZero();
    assertThat(totals.get("best").get("available").asInt()).isGreaterThanOrEqualTo(880);
    assertThat(totals.get("first-fit").get("unplaced").asInt()).isEqualTo(26);
    assertThat(totals.get("first-fit").get("available").asInt()).isEqualTo(93);
  }

  @Test
  void housekeepingEndsTheSampleWithMoreRoomWithinItsBudget() {
    Path sample = Path.of("samples", "tissue");
    Simulation with = simulate(sample, "--iterations 50");
    Simulation without = simulate(sample, "--iterations 50 --housekeeping off");
    assertThat(with.weeks().get(0).available()).isGreaterThan(without.weeks().get(0).available());
    assertThat(with.days()).hasSize(7).allMatch(day -> day.moved() > 0 && day.moved() <= 300);
    assertThat(without.days()).allMatch(day -> day.moved() == 0);
  }

  @Test
  void eachScenarioChangesWhatItNames() {
    Simulation base =
        simulate(SmallWeek.write(folder, "scenarios", SCENARIOS), "--housekeeping off");
    Map<String, Simulation> by =
        base.all().stream().collect(Collectors.toMap(Simulation::scenario, each -> each));
    long room = base.days().get(0).beforeAssignment().available();
    assertThat(room).isEqualTo(100);
    assertThat(base.firstOverflow()).isNull();
    assertThat(base.days().get(0).classes())
        .containsExactly(new SimulatedDay.ClassShare("fast", 30, 30, 1));
    assertThat(by.get("double").firstOverflow()).hasToString("2026-03-04");
    assertThat(by.get("closed").stock()).noneMatch(row -> row.stack().startsWith("B"));
    assertThat(by.get("lost").days().get(0).side()).isEqualTo(13);
    assertThat(by.get("added").days().get(0).beforeAssignment().available()).isEqualTo(room + 140);
    assertThat(by.get("tidy").days().get(0).moved()).isEqualTo(3);
    assertThat(by.get("tidy").days().get(0).plan().method()).isEqualTo("first-fit");
    assertThat(by.get("free").days().get(0).classes().get(0).share())
        .as("the gap in A fits exactly")
        .isZero();
  }

  @Test
  void drawnWeeksGiveTheShareThatOverflowAndRepeatWithTheirSeed() {
    SmallWeek.write(folder);
    String options = "--lists drawn --weeks 12 --days 5 --method first-fit --seed ";
    Simulation drawn = simulate(folder, options + 1);
    int overflowing = (int) drawn.weeks().stream().filter(week -> week.unplaced() > 0).count();
    assertThat(overflowing).isBetween(1, 11);
    assertThat(drawn.risk()).isEqualTo(Risk.of(overflowing, 12));
    assertThat(drawn.days()).hasSize(5);
    assertThat(drawn)
        .isEqualTo(simulate(folder, options + 1))
        .isNotEqualTo(simulate(folder, options + 2));
  }

  @Test
  void thePapersMethodsRunToo() {
    for (String method : List.of("slap-o", "slap-c")) {
      Simulation result =
          simulate(SmallWeek.write(folder), "--days 1 --groups 1 --method " + method);
      assertThat(result.days())
          .singleElement()
          .matches(day -> method.equals(day.plan().method()) && day.plan().unplaced() == 0);
    }
  }

  @Test
  void aStackThatIsPinnedForLaterIsKeptFree() {
    SmallWeek.write(folder, "pins", "product,stack,date\nS,B1,2026-03-04\n");
    assertThat(simulate(folder, "--method first-fit").stock())
        .anyMatch(row -> row.stack().equals("B1") && row.product().equals("S"));
  }

  @Test
  void theSummaryNamesTheFirstDayThatOverflowsAndWarnsOfTheSideArea() {
    SmallWeek.write(folder, "settings", "setting,value\nside_capacity,5\n");
    assertThat(run(folder, "--storage-percent 200").out())
        .contains("does not fit is 2026-03-04", "but its capacity is 5");
  }

  @Test
  void emptyListsLeaveTheStockAsItIs() {
    SmallWeek.write(
        folder, "storage", "date,product,columns\n", "shipping", "date,product,columns\n");
    assertThat(simulate(folder, "").stock()).hasSize(2);
    assertThat(run(folder, "--lists drawn").err())
        .contains("no storage or shipping lists to draw from");
  }

  @Test
  void badInputIsNamed() {
    SmallWeek.write(folder);
    assertRefused("--lost-blocks C", "lost-blocks", "\"C\" is no block");
    assertRefused("--date 2026-04-01", "no storage or shipping list from 2026-04-01");
    SmallWeek.write(folder, "pins", "product,stack,date\nS,A4,2026-03-04\n");
    assertRefused("--days 3", "pins.csv row 2", "cannot be met on 2026-03-04");
    SmallWeek.write(folder, "pins", "product,stack,date\nQ,B4,2026-03-04\n");
    assertRefused("--days 3", "pins.csv row 2", "not on that day's storage list");
    SmallWeek.write(folder, "scenarios", "scenario,closed_blocks\nx,A;Z\n");
    assertRefused("--days 1", "scenarios.csv row 2, column closed_blocks", "\"Z\"");
    SmallWeek.write(folder, "scenarios", "scenario\nBase\n");
    assertRefused("--days 1", "scenarios.csv row 2, column scenario");
  }

  private void assertRefused(String options, String... words) {
    Command refused = run(folder, options);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(words);
  }

  @Test
  void aResultThatWasTamperedWithFailsItsCheck() {
    String json = run(SmallWeek.write(folder), "--json").out();
    SimulatePlanner planner = new SimulatePlanner();
    DataSet data = new StackSite().accept(DataSetReader.read(folder, StackTables.SCHEMA));
    for (String field : List.of("occupied", "short", "moved", "gain", "preferred", "sequence")) {
      Simulation wrong =
          Json.read(
              json.replaceFirst("\"" + field + "\":\\d+", "\"" + field + "\":999"),
              Simulation.class);
      assertThatThrownBy(() -> planner.check(data, Options.parse(planner, Map.of()), wrong), field)
          .isInstanceOf(BrokenRuleException.class);
    }
  }

  @Test
  void assignLooksAheadUnlessToldNotTo() {
    SmallWeek.write(
        folder,
        "stock",
        "stack,product,columns,received\n"
            + Stream.of("A1,Q", "A3,Q", "A4,R", "B1,R", "B3,R", "B4,R")
                .map(lot -> lot + ",10,2026-02-01\n")
                .collect(Collectors.joining()),
        "storage",
        "date,product,columns\n2026-03-02,S,10\n",
        "shipping",
        "date,product,columns\n2026-03-03,Q,20\n");
    JsonNode ahead = Command.run("assign", folder, "--json", "--iterations", 100).json();
    JsonNode blind =
        Command.run("assign", folder, "--json", "--iterations", 100, "--look-ahead", "off").json();
    assertThat(ahead.findValuesAsString("stack")).containsExactly("B2");
    assertThat(blind.findValuesAsString("stack")).containsExactly("A2");
    assertThat(ahead.get("score")).isEqualTo(blind.get("score"));
    assertThat(ahead.get("status").asString()).isEqualTo("OPTIMAL");
  }
}
