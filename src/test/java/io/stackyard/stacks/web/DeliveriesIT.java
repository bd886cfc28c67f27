package io.stackyard.stacks.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Browser;
import io.stackyard.testing.SmallSite;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class DeliveriesIT {
  private final Browser browser = Browser.as("manager");
  private final SmallSite small = SmallSite.create();

  private void withPalletsAndDeliveries() {
    small
        .api()
        .importTables(
            small.name(),
            Map.of(
                "stock",
                    "stack,product,received,batch,pallet\n"
                        + IntStream.range(0, 8)
                            .mapToObj(
                                i ->
                                    "A%d,P,2026-01-05,b%d,X%d\n".formatted(1 + i / 4 * 2, i / 4, i))
                            .collect(joining()),
                "shipping",
                    "date,product,columns,delivery,door,due\n2026-03-02,P,3,4711,2,06:30\n2026-03-02,P,7,<b>4712,1,09:00\n",
                "settings", "setting,value\nsortation_capacity,3\n"),
            "?takenAt=now&confirm=true")
        .expect(200);
  }

  private void book(String part, String... fields) {
    browser.click("#" + part + " summary");
    for (int i = 0; i < fields.length; i += 2) {
      browser.type("#" + part + " [name=" + fields[i] + "]", fields[i + 1]);
    }
    browser.click("#" + part + " button").awaitText("#messages", "Booked as entry");
  }

  @Test
  void aSiteThatUsesNoneOfItSeesNoneOfIt() {
    browser.open(small.page("/stock"));

    assertThat(
            browser.all(
                "[name=pallet], [name=batch], [name=delivery], a[href^='/deliveries']:not(details > a)"))
        .isEmpty();
    book("moving", "product", "OLD", "columns", "1", "from", "A10", "to", "side");
    assertThat(small.stock()).contains("side,OLD,1").doesNotContain("pallet");
  }

  @Test
  void thePageShowsPicksAndShortagesAndBooksTheStaging() {
    withPalletsAndDeliveries();
    small
        .api()
        .post(
            "/api/sites/" + small.name() + "/shipments", Map.of("pallet", "X2", "delivery", "4711"))
        .expect(200);
    browser
        .open(small.page("/deliveries") + "&date=2026-03-02")
        .press("<b>4712")
        .awaitText("#shortages", "taken by earlier deliveries: 2")
        .awaitText("#picks", "A3")
        .awaitText("#deliveries", "1 of 3")
        .checkAccessibility()
        .screenshot("deliveries");

    browser
        .press("Book these moves")
        .awaitText("#messages", "Moves booked: 2")
        .awaitText("#picks", "sortation");
  }

  @Test
  void aManagerReturnsWritesOffCorrectsAndUndoesOnTheStockPage() {
    withPalletsAndDeliveries();
    long entry =
        small
            .api()
            .post(
                "/api/sites/" + small.name() + "/shipments",
                Map.of("product", "P", "columns", 3, "delivery", "4711"))
            .json()
            .at("/entry/id")
            .asLong();
    browser.open(small.page("/stock"));

    book("correcting", "entry", "" + entry, "columns", "2");
    book("returning", "pallet", "X3", "to", "A7");
    book("writing-off", "pallet", "X0", "reason", "Wet");
    browser
        .click("#undoing summary")
        .click("#returning summary")
        .awaitText("#stock", "X7, X6")
        .checkAccessibility()
        .screenshot("stock-pallets");
    assertThat(small.stock()).contains("X1", "X3").doesNotContain("X0", "X2");
    browser.click("#undoing button").awaitText("#stock", "X0");

    browser
        .open(small.page("/recall") + "&batch=X2")
        .awaitText("#shipments", "4711")
        .awaitText("main", "Returned")
        .screenshot("recall-pallets");
  }

  @Test
  void aBatchThatHasNotArrivedIsHeldAfterAQuestion() {
    browser
        .open(small.page("/stock"))
        .click("details:has([name=heldBatch]) summary")
        .type("[name=heldBatch]", "L9")
        .type("#hold [name=reason]", "Lab")
        .click("#hold button[type=submit]")
        .awaitText("#hold", "yet to arrive")
        .screenshot("hold-ahead");
    assertThat(small.api().get("/api/sites/" + small.name() + "/holds").json().get("items"))
        .isEmpty();

    browser.press("Yes, hold it as it arrives").awaitText("#lift", "L9");
  }

  @Test
  void theWholeRecordIsVerifiedAndTheOutboxHasItsTerms() {
    browser
        .open(small.page("/audit/day"))
        .press("Verify the whole record")
        .awaitText("#verified", "whole record")
        .checkAccessibility()
        .screenshot("audit-chain");
    browser
        .open(small.page("/schedule"))
        .click("#site summary")
        .type("[name=outboxDays]", "30")
        .click("[name=eventFiles]")
        .screenshot("schedule-outbox")
        .click("#site button");

    JsonNode site = small.api().get("/api/sites/" + small.name()).json();
    assertThat(site.get("outboxDays").asInt()).isEqualTo(30);
    assertThat(site.get("eventFiles").asBoolean()).isTrue();
  }
}
