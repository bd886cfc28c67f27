package io.stackyard.stacks.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Browser;
import io.stackyard.testing.SmallSite;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NightlyExportIT {
  private final Browser browser = Browser.as("manager");
  private final SmallSite small = SmallSite.create("");
  private final String site = "/api/sites/" + small.name();

  private void upload(String rows) {
    browser
        .open(small.page("/import"))
        .upload(Yard.files("stock", Yard.STOCK + rows).resolve("stock.csv"));
  }

  @Test
  void thePageAsksWhenAnExportWasTakenAndKeepsTheBookingsSince() {
    small
        .api()
        .importTables(
            small.name(), Map.of("stock", Yard.STOCK + "A10,OLD,3,2026-01-05\n"), "?confirm=true")
        .expect(200);
    small.api().post(site + "/shipments", Map.of("product", "OLD", "columns", 2)).expect(200);
    upload("A10,OLD,3,2026-01-05\nA5,FOUND,2,2026-01-06\n");
    browser
        .awaitText(".count", "When was it taken?")
        .checkAccessibility()
        .screenshot("import-undated");
    assertThat(browser.all("[data-verb=save]")).isEmpty();

    browser.script(
        "document.querySelector('[name=takenAt]').value = arguments[0]",
        LocalDate.now(ZoneId.systemDefault()).minusDays(1) + "T02:00");
    browser
        .press("Use this time")
        .awaitText(".count", "FOUND")
        .checkAccessibility()
        .screenshot("import-count");
    browser.click("[data-verb=save]");

    assertThat(small.stock()).contains("A10,OLD,1", "A5,FOUND,2");
    upload("A10,OLD,3,2026-01-05\nA5,FOUND,2,2026-01-06\n");
    browser.press("It shows the stock as it is now").click("[data-verb=save]");
    assertThat(small.stock()).contains("A10,OLD,3");
  }

  @Test
  void aManagerSetsTheTimeOfTheExport() {
    browser.open(small.page("/schedule"));
    browser.script(
        "document.querySelector('[name=taken]').value = 'time'; document.querySelector('[name=takenAt]').value = '02:00'");
    browser.click("form:has([name=taken]) button").screenshot("schedule-export");

    assertThat(small.api().get(site).json().get("takenAt").asString()).isEqualTo("02:00");
    small
        .api()
        .send(
            "PUT",
            site + "/settings",
            "application/json",
            "{\"takenAt\": \"25:00\"}".getBytes(StandardCharsets.UTF_8))
        .expect(422);
  }

  @Test
  void columnsInDoubtAreNamedOnTheStockAndRecallPages() {
    small
        .api()
        .importTables(
            small.name(),
            Map.of("stock", "stack,product,columns,received,batch\nA1,P,3,2026-01-05,0042\n"))
        .expect(200);
    small.api().post(site + "/holds", Map.of("batch", "0042", "reason", "Recall")).expect(200);
    upload("A1,P,1,2026-01-05\nA5,P,2,2026-01-05\n");
    browser.awaitText("main", "cannot tell these columns").click("[data-verb=save]");

    browser
        .open(small.page("/today"))
        .awaitText("main", "The columns in A5 cannot be told")
        .screenshot("today-doubt");
    browser
        .open(small.page("/stock"))
        .awaitText("main", "May be batch 0042")
        .screenshot("stock-doubt");
    browser
        .open(small.page("/recall") + "&batch=42")
        .awaitText("main", "since it may be this batch")
        .screenshot("recall-doubt");
    browser
        .open(small.page("/audit/day"))
        .awaitText("main", "counted as of")
        .screenshot("audit-count");
  }
}
