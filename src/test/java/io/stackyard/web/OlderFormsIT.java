package io.stackyard.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import java.util.UUID;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.WindowType;

/** A form that was opened before a colleague saved the same one undoes nothing. */
class OlderFormsIT {
  private static final String PREFERENCES = "/preferences?date=2026-03-02&";

  enum Form {
    CLASSES(
        "stacks",
        PREFERENCES,
        browser -> browser.type("[name='delta.0']", "71").click("#classes button"),
        browser -> browser.type("[name='delta.0']", "3").click("#classes button")),
    OPTIONS(
        "stacks",
        PREFERENCES,
        browser -> browser.fill("Method", "First fit").click("#options button"),
        browser -> browser.click("#options button")),
    DELTA(
        "stacks",
        PREFERENCES,
        browser -> browser.click("#deltas tr:last-child [data-call]"),
        browser -> browser.click("#deltas tbody [data-call]")),
    LOSS(
        "stacks",
        PREFERENCES,
        browser -> browser.click("#losses tr:last-child [data-call]"),
        browser -> browser.click("#losses tbody [data-call]")),
    FLOOR(
        "stacks",
        "/layout?part=floor&",
        browser -> browser.fill("Speed, km/h", "11").press("Save the floor"),
        browser -> browser.press("Save the floor")),
    PENALTIES(
        "lanes",
        "/lanes/plan?",
        browser -> browser.press("Penalties").fill("Time penalty", "2.5").press("Save"),
        browser -> browser.press("Penalties").press("Save")),
    WEIGHTS(
        "rolls",
        "/rolls/strips?",
        browser -> browser.fill("Weight: Strips in use", "7").press("Save the weights"),
        browser -> browser.press("Save the weights"));

    final String kind;
    final String page;
    final Consumer<Browser> colleague;
    final Consumer<Browser> latecomer;

    Form(String kind, String page, Consumer<Browser> colleague, Consumer<Browser> latecomer) {
      this.kind = kind;
      this.page = page;
      this.colleague = colleague;
      this.latecomer = latecomer;
    }
  }

  private final Client api = Server.shared().admin();
  private final String site = "older-" + UUID.randomUUID().toString().substring(0, 8);

  @ParameterizedTest
  @EnumSource
  void isRefused(Form form) {
    api.importFolder(site, Samples.of(form.kind)).expect(200);
    String page = form.page + "site=" + site;
    Browser browser = Browser.as("manager").open(page);
    if (form == Form.DELTA || form == Form.LOSS) {
      browser.find(form == Form.DELTA ? "#deltas tbody" : "#losses tbody");
    }
    String older = browser.driver().getWindowHandle();
    String before = journal();
    browser.driver().switchTo().newWindow(WindowType.TAB);
    try {
      form.colleague.accept(browser.open(page));
      browser.await("the colleague's change", () -> !journal().equals(before));
    } finally {
      browser.driver().close();
      browser.driver().switchTo().window(older);
    }
    String saved = journal();

    form.latecomer.accept(browser);

    browser.awaitText("#messages", "changed");
    assertThat(journal()).isEqualTo(saved);
  }

  private String journal() {
    return api.get("/api/sites/" + site + "/journal").expect(200).text();
  }
}
