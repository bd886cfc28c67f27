package io.stackyard.stacks.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.samples.tissue.TissueMill;
import io.stackyard.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ReplayTest {
  @TempDir Path folder;

  private static JsonNode actual(JsonNode result) {
    return result
        .get("scenarios")
        .valueStream()
        .filter(each -> each.get("scenario").asString().equals("actual"))
        .findFirst()
        .orElseThrow();
  }

  /** The mill is so busy that columns go to the side area. */
  @ParameterizedTest
  @CsvSource({"1, on, 900", "3, off, 900", "2, on, 3500"})
  void aSimulationsOwnMovesGiveItsFigures(int rounds, String housekeeping, int columns)
      throws IOException {
    TissueMill.of(5).withMetres().withDays(4).withColumns(columns).write(folder);
    Object[] command = {
      "simulate",
      folder,
      "--json",
      "--rounds",
      rounds,
      "--housekeeping",
      housekeeping,
      "--iterations",
      100
    };
    JsonNode simulated = Command.run(command).json();
    Map<String, Integer> listed = new HashMap<>();
    List<String> lines = Files.readAllLines(folder.resolve("storage.csv"));
    lines.forEach(line -> listed.put(line.substring(0, line.lastIndexOf(',')), listed.size()));
    List<String> stored = new ArrayList<>();
    StringBuilder moves = new StringBuilder("date,product,from,to,columns\n");
    for (JsonNode day : simulated.get("days")) {
      String date = day.get("date").asString();
      for (JsonNode plan : day.has("rounds") ? day.get("rounds") : List.of(day.get("plan"))) {
        plan.get("sequences").forEach(sequence -> stored.addAll(rows(date, sequence)));
      }
      for (JsonNode move : day.get("moves")) {
        move.get("legs")
            .forEach(
                leg ->
                    moves.append(
                        "%s,%s,%s,%s,%s\n"
                            .formatted(
                                date,
                                move.get("product").asString(),
                                leg.get("from").asString(),
                                leg.get("to").asString(),
                                leg.get("columns"))));
      }
    }
    stored.sort(Comparator.comparing(row -> listed.get(row.replaceAll("(,[^,]*){2}$", ""))));
    Files.writeString(
        folder.resolve("storage.csv"), "date,product,columns,stack\n" + String.join("\n", stored));
    Files.writeString(folder.resolve("past_moves.csv"), moves);

    JsonNode replayed = actual(Command.run(command).json());

    for (String figure :
        "beforeAssignment afterAssignment afterShipping afterHousekeeping short moved side plan/metres plan/unplaced"
            .split(" ")) {
      assertThat(replayed.get("days").valueStream().map(day -> day.at("/" + figure)))
          .as(figure)
          .containsExactlyElementsOf(
              simulated.get("days").valueStream().map(day -> day.at("/" + figure)).toList());
    }
    assertThat(replayed.get("weeks")).isEqualTo(simulated.get("weeks"));
    assertThat(replayed.findValues("breaches")).allMatch(JsonNode::isEmpty);
  }

  private static List<String> rows(String date, JsonNode sequence) {
    String start = date + "," + sequence.get("product").asString() + ",";
    return Stream.concat(
            sequence
                .get("stacks")
                .valueStream()
                .map(
                    step ->
                        start
                            + (step.get("ground").asInt() + step.get("top").asInt())
                            + ","
                            + step.get("stack").asString()),
            Stream.of(start + sequence.get("unplaced") + ",side"))
        .toList();
  }

  @Test
  void aPastThatBreaksRulesIsCountedAndNamed() {
    Path past =
        Yard.files(
            "stacks", "stack,block,position,department,capacity\nA,A,1,N,4\nB,B,1,N,4\nC,C,1,N,4\n",
            "stock", Yard.STOCK + "A,OLD,2,2026-01-05\nC,GONE,4,2026-01-05\n",
            "storage",
                "date,product,columns,stack\n2026-03-02,P,1,a\n2026-03-02,Q,6,B\n2026-03-02,R,2,Z9\n2026-03-02,S,1,\n2026-03-02,T,4,C\n",
            "shipping", "date,product,columns,stack\n2026-03-02,GONE,4,C\n2026-03-02,OLD,1,B\n");

    JsonNode replayed = actual(Command.run("simulate", past, "--json").json());

    assertThat(
            replayed
                .at("/days/0/breaches")
                .valueStream()
                .map(each -> each.get("kind").asString() + " " + each.get("place").asString()))
        .containsExactlyInAnyOrder(
            "MIXED A", "OVERFULL B", "UNKNOWN_STACK Z9", "NO_STACK ", "NOT_THERE B");
    assertThat(replayed.at("/days/0/plan/unplaced").asInt()).isEqualTo(3);
    assertThat(Command.run("simulate", past).out())
        .contains("Stacks that held several products: 1, first A (OLD, P) on 2026-03-02.");
  }
}
