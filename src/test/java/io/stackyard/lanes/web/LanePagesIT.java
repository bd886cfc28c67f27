package io.stackyard.lanes.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LanePagesIT {
  private static final Path SAMPLE = Path.of("samples", "cannery");

  private final String site = "lanes-" + UUID.randomUUID();

  @Test
  void aManagerImportsPlansAndComparesModels() throws IOException {
    Browser browser = Browser.as("manager").open("/sites").press("New site").fill("Name", site);
    browser.click("input[name=kind][value=lanes]").press("Create the site");
    browser.upload(
        Stream.of("classes", "products", "stock", "flows")
            .map(table -> SAMPLE.resolve(table + ".csv"))
            .toArray(Path[]::new));
    browser.press("Confirm the import").open("/lanes/plan?site=" + site);
    run(browser).awaitText("#plan", "Model 4").checkAccessibility().screenshot("lanes-plan");

    assertThat(browser.texts("#lanes-in-use tbody th")).hasSize(6).startsWith("Front 1");
    List<Double> terms = numbers(browser, "#terms td:last-child");
    assertThat(terms).hasSize(6);
    assertThat(terms.stream().limit(5).mapToDouble(cost -> cost).sum())
        .isCloseTo(terms.get(5), within(0.03));
    assertThat(browser.text(".figures")).contains("0 of 200");
    assertThat(Files.readString(browser.download("CSV")))
        .contains("period,order,product,class,pallets", "1,store,", "5,retrieve,");

    assertThat(browser.press("Release").text("#release")).contains("Released", "Withdraw");

    run(browser.press("Four models"))
        .awaitText("#compared", "Model 4")
        .checkAccessibility()
        .screenshot("lanes-models");
    List<Double> travel = numbers(browser, "#compared tbody:nth-of-type(2) tr:nth-child(2) td");
    assertThat(travel.get(1)).as("early retrieval frees cheap lanes").isLessThan(travel.get(0));
    assertThat(browser.press("Model 1").text("#terms"))
        .contains("Retrieving")
        .doesNotContain("Uneven periods");
    assertThat(browser.press("Model 2").text("#terms")).contains("Uneven periods");
  }

  @Test
  void changedPenaltiesOutdateThePlanAndHoldInTheNext() {
    Server.shared().admin().importFolder(site, SAMPLE).expect(200);
    Server.shared()
        .admin()
        .run(site, Map.of("planner", "lanes", "iterations", 10, "time-limit", 600));
    Browser browser = Browser.as("manager").open("/lanes/plan?site=" + site);

    browser
        .press("Penalties")
        .fill("Time penalty", "-1")
        .press("Save")
        .awaitText("#messages", "Time penalty")
        .screenshot("lanes-penalties");
    browser
        .fill("Time penalty", "2.5")
        .press("Save")
        .awaitText("main", "have changed since this run");
    browser
        .press("Penalties")
        .fill("Outfeed places", "0")
        .press("Save and plan")
        .awaitText("#terms", "× 2.5");
    assertThat(browser.text("main"))
        .contains("At most 0 pallets wait")
        .doesNotContain("have changed");
  }

  @Test
  void aViewerSeesWhichKindOfSupplyHasNoPlan() {
    Server.shared()
        .admin()
        .importTables(
            site,
            Map.of(
                "classes",
                    "class,floor,lanes,depth,store_cost,retrieve_cost,levelled\n<b>Only</b>,1,1,5,1,1,no",
                "products", "product,turnover\nA,1",
                "stock", "product,class,pallets",
                "flows", "period,product,supply,extra,demand\n1,A,2,2,2"))
        .expect(200);
    Server.shared().admin().run(site, Map.of("planner", "supplies", "time-limit", 600));
    Browser browser =
        Browser.as("viewer").open("/lanes/supplies?site=" + site).screenshot("lanes-supplies");

    assertThat(browser.text("main"))
        .contains("Reserved: no plan exists.", "period 1")
        .doesNotContain("Penalties");
    assertThat(browser.press("Robust").press("Extra pallets").texts("#orders tbody td"))
        .containsExactly("1", "A", "<b>Only</b>", "2");
  }

  @Test
  void twoWeeksArePlannedAndBookedInARow() {
    Client admin = Server.shared().admin();
    String flows = "period,product,supply,extra,demand\n1,A&1,3,2,1\n2,A&1,1,0,3";
    admin
        .importTables(
            site,
            Map.of(
                "classes",
                "class,floor,lanes,depth,store_cost,retrieve_cost,levelled\nOnly,1,4,5,1,1,no",
                "products",
                "product,turnover\nA&1,1",
                "stock",
                "product,class,pallets",
                "flows",
                flows))
        .expect(200);
    Browser browser = Browser.as("manager");

    release(browser).fill("Pallets of A&1", "5").checkAccessibility().screenshot("lanes-period");
    browser
        .press("Book the period")
        .screenshot("lanes-ask")
        .press("Yes, book it")
        .awaitText("#source", "Periods left: 1");
    browser.press("Undo").press("Yes, undo it").awaitText("#source", "Periods left: 2");
    book(browser.fill("Pallets of A&1", "")).awaitText("#messages", "or 0 if none did");
    browser.fill("Pallets of A&1", "5").press("Yes, book it").awaitText("#source", "Period 2");
    book(browser).awaitText("main", "No period is left");
    admin.importTables(site, Map.of("flows", flows)).expect(200);
    release(browser);
    String route = "/api/sites/" + site + "/lanes/periods";
    Map<String, Object> first =
        Map.of(
            "period",
            1,
            "reference",
            "first",
            "supply",
            List.of(Map.of("product", "a&1", "pallets", 4)));
    assertThat(admin.post(route, first).expect(200).json().path("entry").isNull()).isFalse();
    assertThat(admin.post(route, first).expect(200).json().path("entry").isNull()).isTrue();
    book(browser).awaitText("#messages", "Open the page again");

    assertThat(browser.open("/lanes/plan?site=" + site).texts("#closing tbody td"))
        .containsExactly("A&1", "Only", "3");
    assertThat(browser.texts("#orders tbody td:first-child")).containsOnly("4");
    book(browser.press("Next period")).awaitText("main", "No period is left");
    admin.post(route, Map.of("period", 1)).expect(409);
  }

  private static Browser book(Browser browser) {
    return browser.press("Book the period").press("Yes, book it");
  }

  private Browser release(Browser browser) {
    Server.shared().admin().run(site, Map.of("planner", "lanes"));
    return browser
        .open("/lanes/plan?site=" + site)
        .press("Release")
        .awaitText("#standing", "Released")
        .press("Next period");
  }

  private static Browser run(Browser browser) {
    return browser
        .press("More options")
        .fill("Iterations", "20")
        .fill("Time limit (s)", "600")
        .click(".run .primary");
  }

  private static List<Double> numbers(Browser browser, String selector) {
    return browser.texts(selector).stream()
        .map(text -> Double.valueOf(text.replace(",", "")))
        .toList();
  }
}
