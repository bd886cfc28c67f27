package io.stackyard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Command;
import io.stackyard.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;

/** The exports of warehouse systems in the shared cases give what their list expects. */
class ExportCasesTest {
  /** These may be warned of or refused, and are, since the same plan would be a guess. */
  private static final Map<String, String> NOT_THE_SAME =
      Map.of(
          "padded-material", "\"000000000000000417\" and \"417\"",
          "mixed-decimal-marks", "--decimal-mark",
          "ditto-marks", "ditto mark",
          "dock-stock", "\"DOCK-1\" is not in stacks",
          "dock-in-locations", "row 24, column block",
          "negative-apostrophe", "\"-2.0\" is below 0");

  @TestFactory
  Stream<DynamicTest> eachExportGivesWhatIsExpected() throws IOException {
    JsonNode clean = assign(Shared.path("cases/files/same/clean")).json();
    return Files.readAllLines(Shared.path("cases/exports/expected.csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .map(row -> DynamicTest.dynamicTest(row[0], () -> check(row[0], row[1], clean)));
  }

  private static void check(String name, String must, JsonNode clean) {
    Command run = assign(Shared.path("cases/exports/" + name));
    if (NOT_THE_SAME.containsKey(name)) {
      assertThat(must).contains(run.status() == 2 ? "refused" : "warned");
      assertThat(run.err()).contains(NOT_THE_SAME.get(name));
      return;
    }
    assertThat(run.status()).as(run.err()).isZero();
    for (String field : List.of("date", "score", "availableBefore", "sequences")) {
      assertThat(run.json().get(field)).as(field).isEqualTo(clean.get(field));
    }
  }

  @Test
  void docksAreReadOnceTheyAreMarked() {
    for (String name : List.of("dock-stock", "dock-in-locations")) {
      Command run =
          Command.run("check", Shared.path("cases/exports/" + name), "--side", "dock-*,RECEIVING");
      assertThat(run.out()).as(run.err()).contains("side area", "valid data set");
    }
  }

  private static Command assign(Path folder) {
    return Command.run("assign", folder, "--iterations", 200, "--json");
  }
}
