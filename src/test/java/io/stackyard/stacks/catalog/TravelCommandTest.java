package io.stackyard.stacks.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Command;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Shared;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/**
 * Four stacks of two along the lower of two aisles, with a line at its right end and a door above.
 */
class TravelCommandTest {
  private static final String STACKS =
      "stack,block,position,department,capacity,x,y\nA,A,1,N,2,10,21\nB,B,1,N,2,20,21\nC,C,1,N,2,30,21\nD,D,1,N,2,40,21\n";
  private static final String GATES = "gate,kind,x,y\nL,line,52,20\nOut,door,40,-3\n";
  private static final String AISLES =
      "from_x,from_y,to_x,to_y\n0,20,50,20\n0,0,50,0\n45,-5,45,25\n";

  private static Path floor(String... changed) {
    return Yard.files(
        Stream.concat(
                Stream.of(
                    "stacks",
                    STACKS,
                    "gates",
                    GATES,
                    "aisles",
                    AISLES,
                    "storage",
                    Yard.STORAGE + Yard.MONDAY + ",P,3\n"),
                Stream.of(changed))
            .toArray(String[]::new));
  }

  @Test
  void amongEqualPlansTheShortestIsTakenAndItsLastStackIsTheFarthest() {
    JsonNode plan = Command.run("assign", floor(), "--json").json();

    // To D it is 2 + 10 + 1 and on to the door 1 + 5 + 20 + 5 + 3. C lies 10 further each way.
    assertThat(plan.get("metres").asInt()).isEqualTo(2 * 47 + 67);
    assertThat(plan.findValuesAsString("stack")).containsExactly("D", "C");
    assertThat(plan.get("status").asString()).isEqualTo("OPTIMAL");
    assertThat(plan.at("/firstFit/metres").asInt()).isEqualTo(2 * 107 + 87);
  }

  @ParameterizedTest
  @CsvSource({"closest, 161", "first-fit, 301"})
  void theUsualRulesReportTheirMetres(String method, int metres) {
    assertThat(
            Command.run("assign", floor(), "--json", "--method", method)
                .json()
                .get("metres")
                .asInt())
        .isEqualTo(metres);
  }

  @Test
  void withoutAislesAWayRunsAlongTheAxes() {
    JsonNode plan =
        Command.run(
                "assign",
                floor("aisles", "from_x,from_y,to_x,to_y\n"),
                "--json",
                "--method",
                "slap-o")
            .json();
    Map<String, Integer> ways = Map.of("A", 43 + 54, "B", 33 + 44, "C", 23 + 34, "D", 13 + 24);
    List<String> stacks = plan.findValuesAsString("stack");

    assertThat(plan.get("metres").asInt())
        .isEqualTo(2 * ways.get(stacks.get(0)) + ways.get(stacks.get(1)));
  }

  @Test
  void aRepairTakesTheNearestFreeStack() {
    Path folder = floor("in_force", "product,stack,ground,top\nP,A,2,0\n");

    assertThat(
            Command.run("assign", folder, "--json", "--keep", "stacks")
                .json()
                .findValuesAsString("stack"))
        .containsExactly("A", "D");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stacks|stack,block,position,department,capacity,x,y;A,A,1,N,2,10,21;B,B,1,N,2,,|stacks.csv row 3, column x: \"B\" has no x",
        "stacks|stack,block,position,department,capacity;A,A,1,N,2|gates.csv row 2, column gate: the stacks have no coordinates",
        "gates|gate,kind,x,y;L,line,1,1|there is no door",
        "aisles|from_x,from_y,to_x,to_y;0,20,25,20;28,20,50,20;45,-5,45,25|stacks.csv row 2, column stack: no aisle leads from the gate \"L\" to the stack \"A\"",
        "aisles|from_x,from_y,to_x,to_y;0,20,50,20;0,0,50,0|gates.csv row 3, column gate: no aisle leads from the gate \"Out\" to any stack",
        "aisles|from_x,from_y,to_x,to_y;5,5,5,5|this aisle ends where it begins",
        "products|product,class,line;P,,Out|products.csv row 2, column line: \"Out\" is not a line"
      })
  void aFloorThatCannotBeIsRefusedWithItsPlace(String table, String rows, String refusal) {
    Command refused = Command.run("assign", floor(table, rows.replace(';', '\n') + "\n"));

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(refusal);
  }

  @Test
  void tooManyAislesAreRefusedAtOnce() {
    String aisles =
        IntStream.range(0, 5000)
            .mapToObj(y -> "0," + y + ",50," + y + "\n")
            .collect(Collectors.joining());

    assertThat(Command.run("assign", floor("aisles", "from_x,from_y,to_x,to_y\n" + aisles)).err())
        .contains("aisles.csv row 302")
        .contains("300");
  }

  @Test
  void theIndependentCheckerAgreesOnEveryDayOfTheSample() {
    Path sample = Samples.of("stacks");

    assertThat(
            Shared.tool(
                "check_travel.py",
                Command.run("simulate", sample, "--json", "--days", 2).out(),
                sample))
        .startsWith("valid");
  }
}
