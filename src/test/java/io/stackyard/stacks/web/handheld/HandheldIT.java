package io.stackyard.stacks.web.handheld;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Browser;
import io.stackyard.testing.SmallSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class HandheldIT {
  private final SmallSite site = SmallSite.create();
  private final List<Browser> apart = new ArrayList<>();

  @Test
  void twoDriversAndAManagerWorkAtOnceOnSmallScreens() {
    site.api()
        .importTables(
            site.name(),
            Map.of(
                "products",
                "product,class,gtin\nQ,,4006381333931\n",
                "storage",
                Yard.STORAGE
                    + Yard.MONDAY
                    + ","
                    + SmallSite.PRODUCT
                    + ",11\n"
                    + Yard.MONDAY
                    + ",Q,3\n"))
        .expect(200);
    site.release();
    Browser manager = onASmallScreen("manager", "/today");
    Browser anna = onASmallScreen("operator", "/handheld");
    Browser ben = onASmallScreen("admin", "/handheld");

    scan(anna, "product", SmallSite.PRODUCT).awaitText("#target", "A1").checkAccessibility();
    scan(ben, "product", "]C101040063813339311727010010LOT7").awaitText("#target", "A3");
    anna.press("This stack is unusable")
        .press("Block A1, and get another stack")
        .awaitText("#target", "A2");
    scan(ben.fill("Columns", "2"), "stack", "a3").awaitText(".target", "1 on the ground");

    // Anna confirms four where she set down one, and then takes a stack of her own choice.
    scan(anna, "stack", "A2")
        .awaitText(".undoable", "4 columns")
        .press("Undo")
        .awaitText("#target", "A2");
    scan(anna.fill("Columns", "1"), "stack", "A3").awaitText(".notices", "A3 holds Q");
    scan(anna.fill("Columns", "1"), "stack", "A8").awaitText("#question", "A8 is not planned");
    assertThat(site.stock()).doesNotContain("A2,", "A8,");
    anna.checkAccessibility()
        .screenshot("handheld-question")
        .press("Yes, book it into A8")
        .awaitText("#target", "A8");

    scan(ben.fill("Columns", "2"), "stack", "A3")
        .awaitText("#question", "more of Q than was planned");
    scan(ben, "stack", "A3").awaitText(".notices", "2 booked into A3");
    scan(anna, "stack", "old").awaitText("#target", "A10").screenshot("handheld");
    scan(ben.press("Count"), "place", "a9").awaitText(".target", "4 of OLD").checkAccessibility();
    ben.fill("Columns", "2")
        .screenshot("handheld-count")
        .press("Book the count")
        .awaitText(".notices", "2 counted in A9");
    assertThat(site.stock()).contains("A3,Q,4,", "A9,OLD,2,", "A8," + SmallSite.PRODUCT + ",1,");

    Browser today =
        manager.awaitText(
            ".live", "4 of 14 columns are put away. 1 more came beyond the list. Deviations: 2.");
    assertThat(today.text(".events"))
        .contains("Overrun", "Other stack", "Plan repaired", "Booking undone");
    assertThat(today.text(".outdated")).contains("A1", "differ");
    assertThat(today.script("return document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
    today.checkAccessibility().screenshot("today-live");
  }

  private Browser onASmallScreen(String user, String page) {
    Browser browser = Browser.apart(user);
    apart.add(browser);
    browser
        .driver()
        .executeCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
    return browser.open(site.page(page));
  }

  @AfterEach
  void quit() {
    apart.forEach(browser -> browser.driver().quit());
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
