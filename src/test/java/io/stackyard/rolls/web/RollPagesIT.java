package io.stackyard.rolls.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

class RollPagesIT {
  private static final Path SAMPLE = Path.of("samples", "paper-rolls");

  private final Client api = Server.shared().admin();
  private final String site = "rolls-" + UUID.randomUUID().toString().substring(0, 8);

  @Test
  void aManagerPlansStepsThroughAndConfirms() throws IOException {
    api.importFolder(site, SAMPLE).expect(200);
    Browser browser = Browser.as("admin").open(page("strips")).screenshot("rolls-strips");
    assertThat(browser.all(".aisles .roll")).hasSize(430);
    assertThat(browser.all(".aisles .blocking")).hasSize(state().get("blocking").asInt());

    browser.open(page("relocate")).fill("Moves, at most", "40").fill("Time limit (s)", "0.5");
    browser.press("Plan").awaitText("#standing", "Draft").checkAccessibility();
    JsonNode plan = latestResult();
    browser.press("Release to the drivers").awaitText("#standing", "Released");
    assertThat(browser.text("#step-words")).contains(plan.at("/moves/0/roll").asString());
    browser.press("Confirm step 1").awaitText("#confirmed", "1 of");
    assertThat(state().get("rating")).isEqualTo(plan.at("/curve/0"));

    browser.press("Next step").press("Next step").screenshot("rolls-relocate");
    assertThat(browser.text(".strip.to .name")).isEqualTo(plan.at("/moves/3/to").asString());
    browser.press("Confirm steps 2 to 4").awaitText("#confirmed", "4 of");
    assertThat(state().get("rating")).isEqualTo(plan.at("/curve/3"));
    assertThat(Files.readAllLines(browser.download("CSV"))).hasSize(1 + plan.get("moves").size());

    browser.press("Print the list").checkAccessibility().screenshot("rolls-list");
    assertThat(browser.texts(".tick"))
        .hasSize(plan.get("moves").size())
        .filteredOn("✓"::equals)
        .hasSize(4);
  }

  @Test
  void aDriverScansARollAndWorksThroughARetrieval() {
    api.importFolder(site, SAMPLE).expect(200);
    Browser browser = Browser.as("operator");
    Dimension desk = browser.driver().manage().window().getSize();
    browser.driver().manage().window().setSize(new Dimension(390, 860));
    try {
      browser
          .open(page("handheld"))
          .type("#scan", "P9" + Keys.ENTER)
          .awaitText(".roll-handheld", "no roll “P9”");
      browser.type("#scan", "p0011-28" + Keys.ENTER).awaitText("h2", "P0011-28");
      browser.checkAccessibility().screenshot("rolls-handheld");
      List<String> offered = browser.texts(".offer strong");
      assertThat(offered).hasSize(3);
      browser.click(".offer:nth-of-type(2)").awaitText(".notices", "stands in " + offered.get(1));
      assertThat(table("stock")).containsPattern(offered.get(1) + ",\\d+,P0011-28");
      assertThat(table("arrivals")).doesNotContain("P0011-28");
      browser.type("#scan", "P0011-28" + Keys.ENTER).press("Another strip");
      browser.type("#other-strip input", offered.get(2) + Keys.ENTER);
      browser.awaitText(".notices", "stands in " + offered.get(2));
      browser.type("#scan", "P0011-28" + Keys.ENTER).press("It leaves the warehouse");
      browser.press("Book it as shipped").awaitText(".notices", "has shipped");
      assertThat(table("stock")).doesNotContain("P0011-28");
      browser
          .press("Undo")
          .screenshot("rolls-undo")
          .press("Yes, undo it")
          .awaitText(".notices", "is undone");
      assertThat(table("stock")).containsPattern(offered.get(2) + ",\\d+,P0011-28");
      browser.type("#scan", "P0011-28" + Keys.ENTER).press("It leaves the warehouse");
      browser.press("Book it as shipped").awaitText(".notices", "has shipped");

      JsonNode run =
          api.run(
              site, Map.of("planner", "rolls-retrieve", "until", "2027-03-01", "iterations", 50));
      api.post("/api/runs/" + run.get("id") + "/release", "").expect(200);
      browser.open(page("handheld")).screenshot("rolls-handheld-plan");
      assertThat(browser.text(".job")).contains(run.at("/result/steps/0/roll").asString());
      browser.press("Confirm").awaitText(".job", "Step 2 of");
      browser.press("Skip this step").awaitText(".notices", "the plan repaired");
      browser.press("Confirm").awaitText(".job", "Step 2 of").press("Put it elsewhere");
      browser.awaitText("#planned", "Planned:").screenshot("rolls-handheld-elsewhere");
    } finally {
      browser.driver().manage().window().setSize(desk);
    }
    browser.open(page("retrieve")).screenshot("rolls-retrieve");
    assertThat(browser.text("#confirmed")).contains("1 of");
    assertThat(browser.text("#repaired")).contains("This is a repair");
    assertThat(browser.text("#moves")).contains("Customer").containsPattern("(Truck|Train) exit");

    JsonNode urgent =
        api.run(site, Map.of("planner", "rolls-retrieve", "until", "2027-03-01", "iterations", 1));
    Browser.as("manager")
        .open(page("retrieve") + "&run=" + urgent.get("id"))
        .press("Release to the drivers");
    assertThat(browser.screenshot("rolls-replace").text("#release .ask"))
        .contains("Its open steps are dropped");
    browser.press("Yes, replace it").awaitText("#standing", "Released");
  }

  @Test
  void namesStayTextAndTheWeightsChangeTheRating() {
    String roll = "<img src=x>\"'";
    String cell = '"' + roll.replace("\"", "\"\"") + '"';
    api.importTables(
            site,
            Map.of(
                "strips",
                    "strip,aisle,capacity_kg,small,truck,train\n<b>S,A,4000,no,1,1\nT,A,4000,no,1,1\n",
                "orders", "order,customer,ship_date,mode\nA,C,2027-01-04,truck\n",
                "rolls", "roll,order,weight_kg,length_mm\n" + cell + ",A,900,2000\nR2,A,900,2000\n",
                "stock", "strip,depth,roll\n<b>S,1," + cell + "\n",
                "arrivals", "sequence,roll\n1,R2\n"))
        .expect(200);
    Browser browser = Browser.as("admin").open(page("strips")).click(".strip");
    assertThat(browser.text("#strip-detail")).contains("<b>S", roll);
    assertThat(browser.checkAccessibility().press("Close").text("#rating")).isEqualTo("50");

    browser
        .fill("Weight: Strips in use", "-1")
        .press("Save the weights")
        .awaitText(".notices", "whole number");
    browser.fill("Weight: Strips in use", "7").press("Save the weights").awaitText("#rating", "37");
    browser.open(page("stock")).press("Plan").awaitText("#step-words", "R2: Conveyor → <b>S");
    browser.screenshot("rolls-stock");
  }

  @Test
  void aFailureIsExplainedOnceUntilTheDataIsMended() {
    api.importFolder(site, SAMPLE).expect(200);
    api.importTables(site, Map.of("arrivals", "sequence,roll\n1,P0037-01\n")).expect(200);
    api.run(site, Map.of("planner", "rolls-stock"));
    api.run(site, Map.of("planner", "rolls-stock"));
    Browser browser = Browser.as("admin");
    assertThat(browser.open(page("strips")).text(".alert")).containsOnlyOnce("already stands");
    assertThat(browser.open(page("stock")).text(".alert")).containsOnlyOnce("already stands");

    api.importTables(site, Map.of("arrivals", "sequence,roll\n1,P0011-28\n")).expect(200);
    assertThat(browser.open(page("stock")).text(".alert"))
        .contains("Plan again")
        .doesNotContain("already stands");
    assertThat(browser.open(page("strips")).text("main")).doesNotContain("failed");
  }

  private String page(String name) {
    return "/rolls/" + name + "?site=" + site;
  }

  private JsonNode state() {
    return api.get("/api/sites/" + site + "/rolls/rating").expect(200).json();
  }

  private String table(String name) {
    return api.get("/api/sites/" + site + "/tables/" + name).expect(200).text();
  }

  private JsonNode latestResult() {
    long id = api.get("/api/sites/" + site + "/runs").json().at("/items/0/id").asLong();
    return api.awaitRun(id).get("result");
  }
}
