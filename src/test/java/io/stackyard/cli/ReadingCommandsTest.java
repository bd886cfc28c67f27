package io.stackyard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.reader.DataSetReader;
import io.stackyard.testing.Command;
import io.stackyard.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ReadingCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "us-export",
        "german-unicode-text",
        "italian-excel",
        "repeated-rows",
        "other-order-and-notes"
      })
  void anOrdinaryFileReadsLikeACleanOne(String name) {
    JsonNode clean = assign("clean");
    JsonNode other = assign(name);
    assertThat(other.get("score")).isEqualTo(clean.get("score"));
    assertThat(other.get("availableBefore")).isEqualTo(clean.get("availableBefore"));
    for (TableSpec spec :
        List.of(
            StackTables.STACKS, StackTables.STOCK, StackTables.PRODUCTS, StackTables.PREFERENCES)) {
      assertThat(cells(name, spec)).containsExactlyInAnyOrderElementsOf(cells("clean", spec));
    }
    assertThat(other.get("sequences").findValues("product"))
        .containsExactlyInAnyOrderElementsOf(clean.get("sequences").findValues("product"));
  }

  private static List<List<String>> cells(String name, TableSpec spec) {
    return DataSetReader.read(Shared.path("cases/files/same/" + name), StackTables.SCHEMA)
        .table(spec)
        .cells();
  }

  private static JsonNode assign(String name) {
    return Command.run(
            "assign", Shared.path("cases/files/same/" + name), "--iterations", 200, "--json")
        .json();
  }

  @ParameterizedTest
  @CsvSource({
    "day-or-month,--date-order",
    "half-a-column,whole number",
    "over-capacity,A-3",
    "stack-twice,twice",
    "top-on-nothing,B-6",
    "two-products-in-a-stack,A-3",
    "unknown-stack,B-09x"
  })
  void aFaultIsRefusedWithItsPlace(String name, String cause) {
    Command check = Command.run("assign", Shared.path("cases/files/refused/" + name));
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains(".csv row ", cause);
  }

  @Test
  void checkSaysHowItReadEachFile() throws IOException {
    Path data = Files.createDirectory(folder.resolve("case"));
    Files.writeString(
        data.resolve("stacks.csv"), "Fach;block;position;department;capacity\nA;A;1;D;8\n");
    Files.writeString(data.resolve("storage.csv"), "date,product,columns\n02/03/2026,p,4\n");
    Path mapping =
        Files.writeString(folder.resolve("my headers.csv"), "header,column\nFach,stack\n");
    Command check = Command.run("check", data, "--columns", mapping, "--date-order", "dmy");
    assertThat(check.out())
        .as(check.err())
        .contains("semicolons", "\"Fach\" is stack", "of the kind stacks");
  }

  @Test
  void outIsCheckedBeforeSolvingAndLeavesOnlyItsFile() {
    for (Path bad : List.of(folder.resolve("none/plan.csv"), folder.resolve("plan.pdf"))) {
      Command refused = Command.run("assign", "samples/tissue", "--out", bad);
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.out()).isEmpty();
    }
    Command.run(
            "assign",
            "samples/tissue",
            "--method",
            "first-fit",
            "--json",
            "--out",
            folder.resolve("plan.xlsx"))
        .json();
    assertThat(folder.toFile().list()).containsExactly("plan.xlsx");
  }
}
