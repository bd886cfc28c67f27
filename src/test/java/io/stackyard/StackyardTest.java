package io.stackyard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stackyard.catalog.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StackyardTest {
  @TempDir Path folder;

  private Path day(String columns) throws IOException {
    Files.writeString(
        folder.resolve("stacks.csv"),
        "stack,block,position,department,capacity\nA1,A,1,N,8\nB1,B,1,N,5\n");
    Files.writeString(
        folder.resolve("storage.csv"), "date,product,columns\n2026-03-02,P," + columns);
    Files.writeString(folder.resolve("notes.csv"), "a,b\n");
    return folder;
  }

  @Test
  void aPlanComesAsFiguresTablesAndJson() throws IOException {
    Result plan = Stackyard.plan("assign", day("5"), Map.of("iterations", "10"));

    assertThat(plan.figures()).containsEntry("score", 8.0);
    assertThat(plan.tables().values().iterator().next())
        .singleElement()
        .satisfies(
            row -> assertThat(row).containsEntry("product", "P").containsEntry("stack", "B1"));
    assertThat(Json.MAPPER.readTree(plan.json()).get("score").asDouble()).isEqualTo(8);
    assertThat(plan.summary()).contains("B1");
    assertThat(plan.warnings()).singleElement().asString().contains("notes.csv");
  }

  @Test
  void badInputIsRefusedWithItsPlace() throws IOException {
    Path day = day("many");
    Map.of("assign", "storage.csv row 2", "asign", "Use one of assign")
        .forEach(
            (planner, words) ->
                assertThatThrownBy(() -> Stackyard.plan(planner, day, Map.of()))
                    .hasMessageContaining(words)
                    .isInstanceOfSatisfying(
                        PlanningException.class,
                        e -> assertThat(e.reason()).isEqualTo(PlanningException.Reason.BAD_INPUT)));
  }
}
