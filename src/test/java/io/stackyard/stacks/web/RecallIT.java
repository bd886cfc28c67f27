package io.stackyard.stacks.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.stacks.web.handheld.Forklift;
import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

class RecallIT {
  private static Shed released() {
    Shed shed =
        Shed.imported()
            .with(Map.of("products", "product,class,gtin\nNapkins,fresh,4006381333931\n"));
    Client api = Server.shared().admin();
    JsonNode run = api.run(shed.name(), Map.of("date", Yard.MONDAY, "method", "first-fit"));
    api.post("/api/runs/" + run.get("id") + "/release", "").expect(200);
    return shed;
  }

  @Test
  void aScannedBatchIsFollowedToItsRecall() throws IOException {
    Shed shed = released();
    Client api = Server.shared().admin();
    String site = "/api/sites/" + shed.name();
    String label = "]C101040063813339311749010110LOT7";
    Browser browser = Browser.as("manager").open(shed.page("/handheld"));
    new Forklift(browser)
        .scan(label)
        .sees("#instruction", "LOT7")
        .press("1 more")
        .press("1 more")
        .scan("B1")
        .sees("#signal", "3 × Napkins");
    api.post(
            site + "/shipments", Map.of("product", "Napkins", "columns", 1, "reference", "DN 4711"))
        .expect(200);

    browser
        .open(shed.page("/recall"))
        .type("[name=batch]", "lot7" + Keys.ENTER)
        .awaitText("#shipments", "DN 4711")
        .type("[name=batch]", "]C10104006381333932" + Keys.ENTER)
        .awaitText(".alert", "wrong check digit")
        .type(
            "[name=batch]",
            "]C1010400638133393110LOT7" + Keys.chord(Keys.CONTROL, "]") + "17490101" + Keys.ENTER)
        .awaitText("#shipments", "DN 4711");
    assertThat(browser.text("#places")).contains("B1", "2049");
    browser
        .fill("Reason", "Glass" + Keys.ENTER)
        .awaitText(".hold", "LOT7")
        .checkAccessibility()
        .screenshot("recall");
    assertThat(Files.size(browser.download("Export the recall"))).isPositive();
    api.post(site + "/shipments", Map.of("product", "Napkins", "columns", 1)).expect(409);
    JsonNode recall = api.get(site + "/batches/LOT7").expect(200).json();
    assertThat(Stream.of("received", "inStock", "shipped").map(name -> recall.get(name).asInt()))
        .containsExactly(3, 2, 1);
    api.get(site + "/batches/LOT8").expect(404);

    browser
        .open(shed.page("/map") + "&stack=B1")
        .awaitText(".map-card", "Columns on hold: 2")
        .screenshot("map-held");
    new Forklift(browser.open(shed.page("/handheld")))
        .press("Pick")
        .scan(label)
        .sees(".target.stop", "Napkins, batch LOT7 is on hold");
    browser
        .open(shed.page("/stock"))
        .click("details.more summary")
        .fill("Stack or top", "T2")
        .fill("Reason", "Roof leak")
        .press("Place the hold")
        .awaitText("#lift", "Roof leak");
    browser
        .checkAccessibility()
        .screenshot("stock-held")
        .press("Lift the hold")
        .awaitText(".notices", "lifted");
    api.post(site + "/shipments", Map.of("product", "Napkins", "columns", 1)).expect(200);
    long hold =
        api.post(site + "/holds", Map.of("product", "Napkins", "batch", "LOT7", "reason", "Again"))
            .expect(200)
            .json()
            .get("id")
            .asLong();
    api.send("DELETE", site + "/holds/" + hold, "").expect(204);
  }

  @Test
  void todaySaysWhatBatchesCostAndWhatShipmentsWillClear() {
    Shed shed =
        Shed.imported()
            .with(
                Map.of(
                    "settings",
                    "setting,value\nmix_batches,no\n",
                    "storage",
                    "date,product,columns,batch\n"
                        + Yard.MONDAY
                        + ",Napkins,45,L1\n"
                        + Yard.MONDAY
                        + ",Napkins,5,L2\n",
                    "shipping",
                    Yard.STORAGE + Yard.MONDAY + ",Towels,10\n"))
            .planned();
    Browser browser =
        Browser.as("manager")
            .open(shed.page("/today"))
            .awaitText("#relief", "should make room for")
            .screenshot("today-batches");
    assertThat(browser.text(".headlines")).containsIgnoringCase("Keeping batches apart");
    assertThat(browser.texts(".sequence header"))
        .anyMatch(header -> header.contains("Batch L2: 5"));
  }
}
