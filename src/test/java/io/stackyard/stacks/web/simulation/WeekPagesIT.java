package io.stackyard.stacks.web.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.stacks.catalog.SmallWeek;
import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class WeekPagesIT {
  private final String site = "week-" + UUID.randomUUID().toString().substring(0, 8);
  private final Client api = Server.shared().admin();

  @BeforeEach
  void importTheWeek() {
    api.importTables(site, SmallWeek.TABLES).expect(200);
  }

  @Test
  void aManagerComparesTheWeekWithOneThatLosesABlock() throws IOException {
    Browser browser = Browser.as("manager").open("/simulation?site=" + site);
    browser
        .press("Add a row")
        .fill("Scenario", "<b>No B</b>")
        .fill("Lost blocks", "B")
        .press("Save");
    browser
        .press("Simulate")
        .awaitText(".verdicts", "<b>No B</b>")
        .checkAccessibility()
        .screenshot("simulation");

    assertThat(browser.texts(".verdicts .figure-value"))
        .containsExactly("Everything fits", "Full on Tue 3 Mar");
    assertThat(
            browser.script(
                "return Chart.getChart(document.querySelector('canvas')).data.datasets.map(d => d.data.length)"))
        .as("four stages of three days")
        .isEqualTo(List.of(12L, 12L));

    browser.find("input[type=range]").sendKeys(Keys.ARROW_RIGHT);
    browser.awaitText(".day-shown", "After Monday");
    try (ReadableWorkbook book = new ReadableWorkbook(browser.download("Excel").toFile())) {
      assertThat(book.getFirstSheet().read()).as("a header and six days").hasSize(7);
    }
    assertThat(stock()).as("the live stock").contains("A1,Q,10", "A4,R,3").doesNotContain(",P,");
  }

  @Test
  void drawnWeeksGiveTheShareThatOverflow() {
    api.run(site, Map.of("planner", "simulate", "lists", "drawn", "weeks", 4));
    Browser browser = Browser.as("viewer").open("/simulation?site=" + site);
    assertThat(browser.text(".verdicts")).contains("4 of 4 weeks overflow", "from 51.0");
  }

  @Test
  void aConfirmedMoveIsBookedInTheLedger() {
    api.importTables(site, Map.of("settings", "setting,value\nside_capacity,1000\n")).expect(200);
    Browser browser = Browser.as("manager").open("/housekeeping?site=" + site);
    browser
        .press("Propose moves")
        .awaitText(".chores", "Side area")
        .checkAccessibility()
        .screenshot("housekeeping");
    browser.press("Confirm move 1").awaitText("#totals", "1 of 1");
    assertThat(stock()).contains("side,R,3,2026-02-02").doesNotContain("A4");
  }

  private String stock() {
    return api.get("/api/sites/" + site + "/tables/stock").expect(200).text();
  }
}
