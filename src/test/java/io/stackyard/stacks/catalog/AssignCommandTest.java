package io.stackyard.stacks.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Command;
import io.stackyard.testing.Shared;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class AssignCommandTest {
  private static final String STACKS =
      "stack,block,position,department,capacity\nA1,A,1,North,4\nA2,A,2,North,4\n";

  private static JsonNode checked(String name, Object... options) {
    Path source = Shared.path("cases/stacks/" + name);
    Object[] words =
        Stream.concat(
                Stream.of("assign", source, "--json", "--time-limit", 600), Stream.of(options))
            .toArray();
    JsonNode plan = Command.run(words).json();
    Shared.tool("check_stacks.py", plan.toString(), source);
    return plan;
  }

  @ParameterizedTest
  @CsvSource({
    "example-4-1, 0, 0",
    "figure-3, 9, 0",
    "la-1, 2931, 0",
    "ha-1, 2044, 0",
    "uneven-1, 2710, 0",
    "wepa-1, 1296, 0",
    "overfull-1, 0, 358"
  })
  void provesTheBestKnownScore(String name, long known, long unplaced) {
    JsonNode plan = checked(name, "--iterations", 5_000_000);
    assertThat(plan.get("status").asString()).isEqualTo("OPTIMAL");
    assertThat(plan.get("score").asLong()).isGreaterThanOrEqualTo(known);
    assertThat(plan.get("unplaced").asLong()).isEqualTo(unplaced);
  }

  @ParameterizedTest
  @CsvSource({"la-1, 2747", "uneven-2, 1917", "wepa-2, 1197", "tight-1, 17"})
  void firstFitGivesTheReferenceScore(String name, long score) {
    assertThat(checked(name, "--method", "first-fit").get("score").asLong()).isEqualTo(score);
  }

  @Test
  void aSeedAndIterationsGiveOnePlan() {
    Object[] words = {"assign", "samples/tissue", "--seed", 4, "--iterations", 900, "--json"};
    assertThat(Command.run(words).json()).isEqualTo(Command.run(words).json());
  }

  @Test
  void theSummaryNamesTheStacksTheUnplacedColumnsAndTheProof() {
    Path day =
        Yard.files("stacks", STACKS, "storage", Yard.STORAGE + Yard.MONDAY + ",Napkins,15\n");
    assertThat(Command.run("assign", day).out())
        .containsPattern("Napkins +A[12] \\(4\\) +A[12] \\(4\\+4\\) +3 UNPLACED")
        .contains(
            "Unplaced columns: 3 (3 of Napkins)",
            "Room left: 0",
            "Gain over first fit",
            "Proven optimal");
  }

  @Test
  void everyProblemIsListedWithItsPlace() {
    Path day =
        Yard.files(
            "stacks",
            STACKS + "A3,A,3,North,many\n",
            "storage",
            Yard.STORAGE + Yard.MONDAY + ",Napkins,-2\n");
    Command refused = Command.run("assign", day);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err())
        .contains("stacks.csv row 4", "capacity", "many", "storage.csv row 2", "columns")
        .doesNotContain("Exception");
  }

  @Test
  void aPinThatCannotBeMetIsBadInput() {
    Path day =
        Yard.files(
            "stacks",
            STACKS,
            "storage",
            Yard.STORAGE + Yard.MONDAY + ",Napkins,2\n",
            "pins",
            "product,stack\nNapkins,A1\nNapkins,A2\n");
    Command refused = Command.run("assign", day);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("pins.csv row", "Napkins");
  }
}
