package io.stackyard.lanes.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stackyard.catalog.Json;
import io.stackyard.lanes.check.Comparison;
import io.stackyard.lanes.check.LanePlan;
import io.stackyard.lanes.model.Supply;
import io.stackyard.testing.Command;
import io.stackyard.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class LaneCommandTest {
  private static final Path SAMPLE = Path.of("samples", "cannery");
  private static final List<String> SUPPLIES = List.of("expected", "padded", "reserved", "robust");
  private static final double[][] OPTIMA = {
    {890, 1190, 1100, 1190},
    {848, 1090, 1058, 1090},
    {853, 1100, 1065, 1094},
    {1254.5, 1643, 1613, 1640.5}
  };

  @TempDir Path folder;

  @Test
  void bestAndMilpProveTheOptimaOfTheThesisExample() throws IOException {
    write(
        "classes",
        "class,floor,lanes,depth,store_cost,retrieve_cost,levelled",
        "1,1,5,2,10,10,no",
        "2,1,10,2,20,20,yes",
        "3,2,7,2,15,15,no",
        "4,2,100,2,30,30,yes");
    write("products", "product,turnover", "P1,0.4", "P2,1", "P3,0.7");
    write("stock", "product,class,pallets");
    write(
        "flows",
        "period,product,supply,extra,demand",
        "1,P1,10,2,2",
        "1,P2,10,2,5",
        "1,P3,10,2,0",
        "2,P1,5,2,2",
        "2,P2,5,2,5",
        "2,P3,5,2,7");
    for (String method : List.of("best", "milp")) {
      for (int i = 0; i < 16; i++) {
        JsonNode plan =
            Command.run(
                    "lanes",
                    folder,
                    "--model",
                    1 + i / 4,
                    "--supply",
                    SUPPLIES.get(i % 4),
                    "--method",
                    method,
                    "--time-limit",
                    600,
                    "--json")
                .json();
        assertThat(plan.path("status").asString()).isEqualTo("OPTIMAL");
        assertThat(plan.path("cost").doubleValue()).isCloseTo(OPTIMA[i / 4][i % 4], within(1e-6));
      }
    }
  }

  @Test
  void theIndependentCheckerAcceptsEachSupply() {
    for (int i = 0; i < SUPPLIES.size(); i++) {
      String plan = sample("lanes", "--model", i + 1, "--supply", SUPPLIES.get(i), "--json").out();
      assertThat(Shared.tool("check_lanes.py", plan, SAMPLE, i + 1, SUPPLIES.get(i)))
          .startsWith("valid");
    }
  }

  @Test
  void bestRepeatsAndBeatsNearestWithinOnePerCentOfItsBound() {
    Command best = sample("lanes", "--json");
    assertThat(sample("lanes", "--json").out()).isEqualTo(best.out());
    LanePlan plan = Json.read(best.out(), LanePlan.class);
    assertThat(Json.write(plan)).isEqualTo(best.out().strip());
    assertThat(plan.gap()).isLessThan(0.01);
    assertThat(plan.cost())
        .isLessThan(
            0.95
                * sample("lanes", "--method", "nearest", "--json")
                    .json()
                    .path("cost")
                    .doubleValue());
  }

  @Test
  void exportsOrdersInTheOrderOfTheWork() throws IOException {
    Path orders = folder.resolve("orders.csv");
    assertThat(sample("lanes", "--method", "nearest", "--out", orders).out())
        .contains("Model 4 under robust supply", "fails in 0");
    List<String> lines = Files.readAllLines(orders);
    assertThat(lines.get(0)).endsWith("period,order,product,class,pallets");
    assertThat(
            lines.stream()
                .skip(1)
                .map(line -> line.split(",", 3))
                .map(cells -> cells[0] + cells[1])
                .distinct())
        .startsWith("1store", "1reserve", "1retrieve", "2store");
  }

  @Test
  void comparesTheFourModels() {
    List<LanePlan> plans =
        Json.read(sample("lanes models", "--json").out(), Comparison.class).plans();
    assertThat(plans).extracting(LanePlan::model).containsExactly(1, 2, 3, 4);
    assertThat(plans.get(0).levelling().mostAhead()).isZero();
    assertThat(plans.get(1).costs().travel()).isLessThan(plans.get(0).costs().travel());
  }

  @Test
  void onlyTheRobustPlanHoldsForEveryDraw() {
    List<LanePlan> plans =
        Json.read(sample("lanes supplies", "--method", "nearest", "--json").out(), Comparison.class)
            .plans();

    assertThat(plans)
        .filteredOn(plan -> plan.replay().failures() == 0)
        .extracting(LanePlan::supply)
        .containsExactly(Supply.ROBUST);
  }

  @Test
  void aComparisonKeepsItsPlansWhenOneModelHasNone() throws IOException {
    write(
        "classes",
        "class,floor,lanes,depth,store_cost,retrieve_cost,levelled",
        "only,1,1,5,1,1,no");
    write("products", "product,turnover", "A,1", "B,1");
    write("stock", "product,class,pallets", "A,only,5");
    write("flows", "period,product,supply,extra,demand", "2,A,0,0,5", "2,B,5,0,0");
    assertThat(Command.run("lanes", "models", folder, "--time-limit", 600).out())
        .containsPattern("Model +2 +3 +4")
        .contains("Model 1 under robust supply has no plan", "period 2");

    write("settings", "setting,value", "outfeed_pallets,4");
    Command none = Command.run("lanes", "models", folder, "--time-limit", 600, "--json");
    assertThat(none.status()).isEqualTo(3);
    assertThat(none.out()).contains("INFEASIBLE", "Model 4");
  }

  @Test
  void theOutfeedSettingHolds() throws IOException {
    copySample();
    write("settings", "setting,value", "outfeed_pallets,12");
    JsonNode plan =
        Command.run("lanes", folder, "--iterations", 40, "--time-limit", 600, "--json").json();
    assertThat(plan.at("/levelling/mostAhead").intValue()).isBetween(1, 12);
  }

  @Test
  void stockBeyondItsLanesAndUnknownProductsAreRefusedByRow() throws IOException {
    copySample();
    write("stock", "product,class,pallets", "Peas 200 g,Front 1,116", "Corn 200 g,Front 1,1");
    Command overfull = Command.run("lanes", folder);
    assertThat(overfull.status()).isEqualTo(2);
    assertThat(overfull.err()).contains("stock.csv row 3", "fills 25 lanes, but it has 24");
    write("stock", "product,class,pallets", "Pease 200 g,Front 1,1");
    assertThat(Command.run("lanes", folder).err()).contains("stock.csv row 2", "Pease 200 g");
  }

  @Test
  void aShortProductIsNamed() throws IOException {
    copySample();
    write("flows", "period,product,supply,extra,demand", "3,Peas 200 g,0,0,900");
    Command none = Command.run("lanes", folder, "--json");
    assertThat(none.status()).isEqualTo(3);
    assertThat(none.out()).contains("INFEASIBLE", "period 3, product Peas 200 g is short");
  }

  private static Command sample(String planner, Object... options) {
    return Command.run(
        Stream.of(
                planner.split(" "),
                new Object[] {SAMPLE, "--iterations", 40, "--time-limit", 600},
                options)
            .flatMap(Stream::of)
            .toArray());
  }

  private void copySample() throws IOException {
    for (String table : List.of("classes.csv", "products.csv", "stock.csv", "flows.csv")) {
      Files.copy(SAMPLE.resolve(table), folder.resolve(table));
    }
  }

  private void write(String table, String... lines) throws IOException {
    Files.write(folder.resolve(table + ".csv"), List.of(lines));
  }
}
