package io.stackyard.routes.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import java.util.Map;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class NetworkIT {
  private static final String SITE = "network-" + Long.toString(System.nanoTime(), 36);

  private static Browser open(String page) {
    return Browser.as("admin").open("/routes/" + page + "?site=" + SITE);
  }

  @Test
  @Order(1)
  void aNetworkIsImportedAndItsPoliciesAreCompared() {
    Server.shared().as("manager").importFolder(SITE, Samples.of("routes")).expect(200);
    Browser browser = open("network");
    browser.fill("Own weights, such as 50,20,30", "50,20,30").press("More options");
    browser.fill("Iterations", "1").fill("Time limit (s)", "600").press("Compare the policies");
    browser.awaitText("#comparison", "Lower bound").checkAccessibility();
    browser.screenshot("routes-network");
    assertThat(browser.texts("#comparison tbody th"))
        .hasSize(11)
        .startsWith("Stackyard")
        .contains("Present rules", "Scores: own weights");
    assertThat(browser.text(".figures")).contains("less than Present rules");
    assertThat(browser.texts(".network .name")).contains("Hot mill", "Cold mill", "Sea quay");
    assertThat(browser.texts(".curves strong")).contains("Open yard").doesNotContain("Cold mill");

    int detours = browser.all(".flow.detour").size();
    browser.press("Random").awaitText("main", "Flows: Random");
    assertThat(browser.all(".flow.detour")).hasSizeGreaterThan(detours);
    assertThat(browser.text(".figures")).contains("more than Present rules");
  }

  @Test
  @Order(2)
  void aLiveAnswerIsConfirmedAndPickedUp() {
    Browser browser = open("live");
    String before = browser.text(".present table");
    browser.fill("Item", "<b>N1").fill("Type", "A-Runner").fill("Colour", "Red");
    browser.fill("Inbound", "Cold mill").fill("Outbound", "Sea quay").click("[name=dry]");
    browser.press("Find its warehouse").awaitText(".advice", "Send <b>N1 to").checkAccessibility();
    browser.screenshot("routes-live");
    String warehouse = browser.text(".advice h2");
    assertThat(browser.text(".reason")).contains("needs less effort");
    assertThat(browser.text(".advice")).contains("Open yard is not dry");
    assertThat(browser.text(".present table")).isEqualTo(before);

    browser.press("Confirm").awaitText(".notices", "<b>N1 is booked into " + warehouse);
    assertThat(browser.text(".present table")).isNotEqualTo(before);
    browser.fill("Item", "<b>N1").press("Find its warehouse");
    assertThat(browser.text(".alert.bad")).contains("was already stored in " + warehouse);

    browser.type("[name='pickup.item']", "<b>N1").press("Report the pickup");
    browser.awaitText(".notices", "<b>N1 is booked out of " + warehouse);
    browser
        .press("Undo")
        .screenshot("routes-undo")
        .press("Yes, undo it")
        .awaitText(".notices", "is undone");
    assertThat(browser.text(".present table")).isNotEqualTo(before);
    browser.press("Undo").press("Yes, undo it").awaitText(".notices", "is undone");
    assertThat(browser.text(".present table")).isEqualTo(before);
  }

  @Test
  @Order(5)
  void confirmBooksWhatTheFormShows() {
    Browser browser = open("live").fill("Item", "N2").fill("Type", "A-Runer").fill("Colour", "Red");
    browser.fill("Inbound", "Cold mill").fill("Outbound", "Sea quay").press("Find its warehouse");
    browser
        .awaitText(".advice .warn", "Did you mean “A-Runner”?")
        .screenshot("routes-unknown-type");

    browser.fill("Type", "A-Runner").click("[name=dry]").click(".advice [data-value='Open yard']");
    browser.awaitText(".notices", "Nothing was booked. Open yard does not keep goods dry");
    assertThat(browser.text(".advice"))
        .contains("Open yard is not dry")
        .doesNotContain("Did you mean");

    browser.fill("Item", "N3").press("Confirm").awaitText(".notices", "N3 is booked into");
    assertThat(Server.shared().admin().get("/api/sites/" + SITE + "/tables/stored").text())
        .containsPattern("N3,.*A-Runner")
        .doesNotContain("N2,");
  }

  @Test
  @Order(6)
  void oldFiguresSaySoAndTheAuditSpeaksAsThePageDoes() {
    assertThat(open("network").all(".outdated")).isEmpty();
    Client api = Server.shared().admin();
    api.importTables(SITE, Map.of("settings", "setting,value\nrest_days,9\n")).expect(200);
    assertThat(open("network").text(".outdated")).contains("Changed since: Settings.");

    api.run(SITE, Map.of("planner", "routes", "method", "prstca"));
    Browser browser =
        Browser.as("admin").open("/audit/compare?site=" + SITE).screenshot("routes-compare");
    assertThat(browser.text("#figures")).containsPattern("On time\\s+\\d+\\.\\d\u00a0%");
    assertThat(browser.text("#causes")).contains("Present rules", "route first");
    assertThat(browser.text("#input_settings")).contains("rest_days", "9");
    assertThat(browser.open("/audit/day?site=" + SITE).text("#facts")).contains("%");
    assertThat(browser.click("#settings summary").text("#settings")).contains("route first");
    assertThat(browser.open("/audit/calendar?site=" + SITE).texts(".calendar .badge"))
        .containsExactly("4 studies");
  }

  @Test
  @Order(3)
  void onePolicyListsItsChoices() {
    Browser browser = open("choices").fill("Policy", "Present rules").press("Simulate");
    browser.awaitText("main", "Present rules, over 1,773 items").checkAccessibility();
    browser.screenshot("routes-choices");
    assertThat(browser.text("#assignments tbody tr")).startsWith("C100001");
  }

  @Test
  @Order(4)
  void chosenDaysAreHeldAgainstTheUndisturbedRun() {
    Browser browser = open("disruptions").fill("Chosen days", "2025-10-01..2025-10-07");
    browser.fill("Output left (0–1)", "0.5").fill("Runs", "2").press("Simulate");
    browser.awaitText("main", "Each run").checkAccessibility();
    browser.screenshot("routes-disruptions");
    assertThat(browser.texts(".indicators tbody th"))
        .containsExactly(
            "Undisturbed", "Seed 0: days stopped 0, slowed 7", "Seed 1: days stopped 0, slowed 7");
    assertThat(browser.all(".chart canvas")).hasSize(2);
  }
}
