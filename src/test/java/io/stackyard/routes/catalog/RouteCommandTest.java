package io.stackyard.routes.catalog;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Json;
import io.stackyard.testing.Command;
import io.stackyard.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class RouteCommandTest {
  private static final Path SAMPLE = Path.of("samples", "steelworks");

  @TempDir Path folder;

  /** The example of Table 1 in Ahmed, Beelaerts van Blokland and Maknoon. */
  private Path example() throws IOException {
    write(
        "warehouses",
        "warehouse,capacity,dry,hot,x,y",
        "O1,0,yes,yes,0,0",
        "O2,0,yes,yes,0,6",
        "B,1,yes,yes,5,4",
        "D1,4,yes,yes,1,0",
        "D2,2,yes,yes,9,6");
    write("effort", "from,to,effort", "O1,D1,2");
    write("colours", "colour,days", "Red,6");
    List<String> items = new ArrayList<>(List.of(String.join(",", RouteTables.ITEMS.headers())));
    for (String route : List.of("O1,D1", "O1,D1", "O1,D1", "O1,D2", "O2,D2", "O2,D2")) {
      items.add("I%1$s,2025-01-01T0%1$s:00:00,%2$s,,no,no,A,Red".formatted(items.size(), route));
    }
    write("items", items.toArray(String[]::new));
    return folder;
  }

  private void write(String table, String... lines) throws IOException {
    Files.write(folder.resolve(table + ".csv"), List.of(lines));
  }

  private static JsonNode assignments(Object... options) {
    Object[] words =
        Stream.concat(Stream.of("routes", SAMPLE, "--json"), Stream.of(options)).toArray();
    return Command.run(words).json().path("assignments");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"best", "current", "random", "co", "cd", "pr", "prst", "prc", "prstca", "prstcb"})
  void theIndependentCheckerAcceptsEachPolicy(String method) {
    String result = Command.run("routes", SAMPLE, "--method", method, "--json").out();
    assertThat(Shared.tool("check_routes.py", result, SAMPLE, method)).startsWith("valid");
  }

  @Test
  void hindsightFindsTheBestSolutionOfThePapersExample() throws IOException {
    JsonNode result = Command.run("routes", example(), "--method", "milp", "--json").json();
    assertThat(result.path("effort").intValue()).isEqualTo(20);
    assertThat(result.path("status").asString()).isEqualTo("OPTIMAL");
  }

  @Test
  void currentFollowsTheSitesListsAndThenTheTable() throws IOException {
    write("current", "inbound,outbound,rank,warehouse", "O1,D1,2,D1", "O1,D1,1,D2");
    JsonNode result = Command.run("routes", example(), "--method", "current", "--json").json();
    assertThat(result.path("assignments").findValuesAsString("warehouse"))
        .containsExactly("D2", "D2", "D1", "B", "D1", "D1");
  }

  @Test
  void ownWeightsRankAsThePublishedOnesDo() {
    assertThat(assignments("--method", "weighted", "--weights", "0.57,0,0.43"))
        .isEqualTo(assignments("--method", "prc"))
        .isNotEqualTo(assignments("--method", "pr"));
  }

  @Test
  void aComparisonAgreesWithSingleRunsAndReadsBack() {
    Command command = Command.run("routes", "policies", SAMPLE, "--iterations", 2, "--json");
    PolicyComparison comparison = Json.read(command.out(), PolicyComparison.class);
    RouteResult single =
        Json.read(Command.run("routes", SAMPLE, "--json").out(), RouteResult.class);
    assertThat(Json.write(comparison)).isEqualTo(command.out().strip());
    assertThat(comparison.policies()).hasSize(10);
    assertThat(comparison.leastEffort()).isEqualTo(single.policy());
    assertThat(requireNonNull(comparison.bound()).extraEffort())
        .isStrictlyBetween(0.0, single.policy().overall().extraEffort());
  }

  @Test
  void aStoppedDayLosesExactlyItsItems() throws IOException {
    long made;
    try (Stream<String> lines = Files.lines(SAMPLE.resolve("items.csv"))) {
      made = lines.filter(line -> line.matches(".*2025-10-0[1-3]T.*")).count();
    }
    DisruptionStudy study = study("--days", "2025-10-01..2025-10-03");
    assertThat(made).isPositive();
    assertThat(study.disturbed())
        .hasSize(5)
        .allMatch(run -> run.overall().items() == study.undisturbed().overall().items() - made);
  }

  @Test
  void drawnDaysDifferBySeedAndRepeat() {
    DisruptionStudy study = study("--seeds", "3");
    assertThat(study).isEqualTo(study("--seeds", "3"));
    assertThat(study.disturbed().stream().map(DisruptionStudy.Trial::days))
        .doesNotHaveDuplicates()
        .allMatch(
            days -> days.size() == 14 && days.stream().filter(d -> d.output() == 0).count() == 7);
    assertThat(study.changes().get(0).mean()).isLessThan(study.changes().get(0).undisturbed());
  }

  private static DisruptionStudy study(String option, String value) {
    return Json.read(
        Command.run("routes", "disruptions", SAMPLE, option, value, "--json").out(),
        DisruptionStudy.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          items | I7,2025-01-02T00:00:00,O1,D7,,no,no,A,Red | row 8, column outbound
          items | I7,2025-01-02T00:00:00,O1,D1,,no,no,A,Pink | row 8, column colour
          items | I1,2025-01-02T00:00:00,O1,D1,,no,no,A,Red | listed twice
          warehouses | Overflow,5,yes,yes,0,0 | row 7, column warehouse
          effort | D1,O1,3 | row 2 gives 2 for the way back
          effort | B,B,3 | within one warehouse
          """)
  void aBadRowIsNamed(String table, String line, String message) throws IOException {
    Files.writeString(example().resolve(table + ".csv"), line + "\n", StandardOpenOption.APPEND);
    Command command = Command.run("routes", folder);
    assertThat(command.status()).isEqualTo(2);
    assertThat(command.err()).contains(table + ".csv", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          routes | --method=current | present rules
          routes | --method=weighted | three numbers
          routes | --weights=1,2,3 | needs the method weighted
          routes policies | --weights=0,0,0 | not all 0
          routes policies | --methods=best,milp | must list some of
          routes disruptions | --days=2024-01-01 | nothing is produced
          routes disruptions | --days=soon | must list dates
          routes disruptions | --draws=2 | at most 1
          """)
  void aBadOptionIsExplained(String planner, String option, String message) throws IOException {
    Command command =
        Command.run(
            Stream.concat(Stream.of(planner.split(" ")), Stream.of(example(), option)).toArray());
    assertThat(command.status()).isEqualTo(2);
    assertThat(command.err()).contains(message);
  }

  @Test
  void aNetworkWithoutItemsHasEmptyResults() throws IOException {
    example();
    write("items", String.join(",", RouteTables.ITEMS.headers()));
    assertThat(Command.run("routes", folder, "--method", "milp").out()).contains("optimal");
    assertThat(Command.run("routes", "policies", folder).out()).contains("Least effort: best");
  }
}
