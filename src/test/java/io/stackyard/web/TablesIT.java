package io.stackyard.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The table editor that all pages share. */
class TablesIT {
  private static final String STACKS = "stack,block,position,department,capacity\n";
  private final Client api = Server.shared().admin();

  private Browser open(String site, String stacks) {
    api.importTables(site, Map.of("stacks", STACKS + stacks, "storage", "date,product,columns\n"))
        .expect(200);
    return Browser.as("admin").open("/tables?table=stacks&site=" + site);
  }

  private String stored(String site) {
    return api.get("/api/sites/" + site + "/tables/stacks").text();
  }

  @Test
  void aRefusedEditSaysWhyAndKeepsWhatWasTyped() {
    Browser browser = open("tables-edit", "A1,A,1,North,8\nA2,A,2,North,8\n");

    browser
        .click("[data-verb=edit]")
        .fill("Capacity", "-3")
        .press("Save")
        .screenshot("tables-refused");
    assertThat(browser.text("#messages")).contains("Capacity", "-3");
    assertThat(browser.find("[name='cell.capacity']").getDomProperty("value")).isEqualTo("-3");
    browser.checkAccessibility().fill("Capacity", "9" + Keys.ENTER).awaitText("#messages", "saved");

    assertThat(stored("tables-edit")).contains("A1,A,1,North,9");
    browser.click("[data-verb=edit]").press("Remove");
    assertThat(stored("tables-edit")).contains("A2").doesNotContain("A1");
  }

  @Test
  void theSecondOfTwoEditorsIsTold() {
    Browser browser = open("tables-conflict", "A1,A,1,North,8\n").click("[data-verb=edit]");
    api.importTables("tables-conflict", Map.of("stacks", STACKS + "A1,A,1,North,5\n")).expect(200);

    browser.fill("Capacity", "9").press("Save");

    assertThat(browser.text("#messages")).contains("changed since you opened it", "admin");
    assertThat(stored("tables-conflict")).contains("A1,A,1,North,5").doesNotContain("North,9");
  }

  @Test
  void namesStayTextAndSortNaturally() throws IOException {
    String markup = "<img src=x onerror=alert(1)>";
    Browser browser =
        open("tables-names", "B10,B,10,=1+1,8\nB2,B,2,=1+1,8\nC1,C,1," + markup + ",8\n")
            .press("Stack");

    assertThat(browser.texts("tbody td:first-child")).containsExactly("B2", "B10", "C1");
    assertThat(browser.fill("Search", "img").texts("tbody td:nth-child(4)"))
        .containsExactly(markup);
    assertThat(Files.readString(browser.download("CSV"))).contains("'=1+1", markup);
  }

  @Test
  void anExpiredLoginLeadsBackToThePageAndRepeatsNothing() {
    Browser browser =
        open("tables-expired", "A1,A,1,North,8\n").click("[data-verb=edit]").fill("Capacity", "9");
    browser.driver().manage().deleteAllCookies();

    assertThat(browser.press("Save").text(".alert")).contains("expired");
    browser.logIn("admin", Server.PASSWORD);

    assertThat(browser.driver().getCurrentUrl())
        .endsWith("/tables?table=stacks&site=tables-expired");
    assertThat(stored("tables-expired")).contains("North,8");
  }
}
