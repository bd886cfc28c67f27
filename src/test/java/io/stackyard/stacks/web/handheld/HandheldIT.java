package io.stackyard.stacks.web.handheld;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Browser;
import io.stackyard.testing.SmallSite;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class HandheldIT {
  private final SmallSite site = SmallSite.create();

  @Test
  void aDriverPutsAwayAroundAnUnusableStack() {
    long run = site.release();
    Browser driver = Browser.as("operator").open(site.page("/handheld"));
    scan(driver, "product", SmallSite.PRODUCT).awaitText("#target", "A1").checkAccessibility();

    scan(driver, "stack", "A2").awaitText(".notices", "That is A2. Go to A1.");
    assertThat(site.stock()).doesNotContain("A1,");
    scan(driver.fill("Columns", "1"), "stack", "a1").awaitText(".target", "3 on the ground");
    // Another driver brings two meanwhile.
    site.api()
        .post("/api/runs/" + run + "/put-aways", Map.of("stack", "A1", "columns", 3))
        .expect(200);
    scan(driver, "stack", "A1").awaitText(".notices", "1 columns left for A1, not 3");
    driver.fill("Columns", "1");
    scan(driver, "stack", "A1").awaitText("#target", "A2").screenshot("handheld");

    assertThat(site.stock()).contains("A1," + SmallSite.PRODUCT + ",4,");

    driver.press("This stack is unusable").press("Block A2, and replan the rest");
    driver.await("another stack", () -> driver.text("#target").matches("A[3-8]"));
    assertThat(
            site.api()
                .get("/api/sites/" + site.name() + "/reservations")
                .json()
                .get("items")
                .valueStream()
                .mapToInt(held -> held.get("ground").asInt() + held.get("top").asInt())
                .sum())
        .isEqualTo(7);
  }

  @Test
  void pickingTakesTheOldestStackFirst() {
    Browser driver = Browser.as("operator").open(site.page("/handheld")).press("Pick");
    scan(driver, "product", "old")
        .awaitText("#target", "A9")
        .checkAccessibility()
        .screenshot("handheld-pick");
    scan(driver, "stack", "A9").awaitText("#target", "A10");
    assertThat(site.stock()).doesNotContain("A9,").contains("A10,OLD,3,");
  }

  private static Browser scan(Browser driver, String field, String code) {
    return driver.type("[data-scan=" + field + "]", code + Keys.ENTER);
  }
}
