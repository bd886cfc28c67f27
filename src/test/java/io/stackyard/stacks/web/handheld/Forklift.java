package io.stackyard.stacks.web.handheld;

import io.stackyard.testing.Browser;
import io.stackyard.testing.Server;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.openqa.selenium.Keys;
import org.openqa.selenium.logging.LogType;

/** A driver's browser at 360 × 640, with a scanner that types wherever the cursor is. */
public record Forklift(Browser browser) implements AutoCloseable {
  static Forklift of(String user, Server server, String site) {
    Browser browser = Browser.apart(user, server);
    browser
        .driver()
        .executeCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            Map.of("width", 360, "height", 640, "deviceScaleFactor", 1, "mobile", false));
    return new Forklift(browser.open("/handheld?site=" + site));
  }

  void trigger(String code) {
    browser.driver().switchTo().activeElement().sendKeys(code + Keys.ENTER);
  }

  /** Waits for the answer to each. */
  public Forklift scan(String... codes) {
    for (String code : codes) {
      trigger(code);
      settle();
    }
    return this;
  }

  public Forklift press(String words) {
    browser.press(words);
    return settle();
  }

  Forklift settle() {
    browser.await(
        "the scans to be sent",
        () -> browser.text("#link").contains(": 0") && !browser.text("#instruction").equals("…"));
    return this;
  }

  public Forklift sees(String selector, String words) {
    browser.awaitText(selector, words);
    return this;
  }

  /** Fails unless all of the element is on the screen without scrolling. */
  Forklift hasInView(String selector) {
    Assertions.assertThat(
            browser.script(
                "const box = document.querySelector(arguments[0]).getBoundingClientRect();"
                    + "return box.height > 0 && box.top >= 0 && box.bottom <= innerHeight"
                    + " && document.documentElement.scrollWidth <= innerWidth",
                selector))
        .as(selector)
        .isEqualTo(true);
    return this;
  }

  Forklift shot(String name) {
    browser.checkAccessibility().screenshot(name);
    return this;
  }

  void offline(boolean cut) {
    browser.driver().executeCdpCommand("Network.enable", Map.of());
    browser
        .driver()
        .executeCdpCommand(
            "Network.emulateNetworkConditions",
            Map.of("offline", cut, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
  }

  /** Forgets the requests that failed on purpose, and fails for any other error. */
  void excuseTheNetwork() {
    Assertions.assertThat(browser.driver().manage().logs().get(LogType.BROWSER).getAll())
        .allMatch(entry -> entry.getMessage().contains("Failed to load resource"));
  }

  @Override
  public void close() {
    browser.driver().quit();
  }
}
