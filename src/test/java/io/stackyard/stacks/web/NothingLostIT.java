package io.stackyard.stacks.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.stackyard.catalog.Json;
import io.stackyard.operation.Yard;
import io.stackyard.testing.Browser;
import io.stackyard.testing.SmallSite;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** What a manager has typed outlasts the page's other actions, and what they did is told. */
class NothingLostIT {
  private final SmallSite site = SmallSite.create();

  @Test
  void preferencesThatAreNotSavedYetOutlastASaveAndATab() {
    site.api()
        .importTables(
            site.name(),
            Map.of(
                "products",
                "product,class\nOLD,HR\nX,P\n",
                "preferences",
                "class,department,delta\nHR,North,5\nP,North,5\n"))
        .expect(200);
    Browser browser = Browser.as("manager").open(site.page("/preferences"));
    assertThat(browser.find(".for-slap").isDisplayed()).isFalse();

    browser.fill("Method", "SLAP-O").fill("δ HR", "7").click("#deltas .tabs a:last-child");
    assertThat(browser.find("[aria-label='δ HR']").getDomProperty("value")).isEqualTo("7");
    browser.click("#classes button").awaitText("#messages", "Saved").screenshot("preferences-slap");

    assertThat(browser.find("[name='option.method']").getDomProperty("value")).isEqualTo("slap-o");
    assertThat(browser.find(".for-slap").isDisplayed()).isTrue();
    assertThat(browser.script("return document.activeElement.form.id")).isEqualTo("classes");
  }

  @Test
  void aRowThatIsBeingTypedStopsThePlanButton() {
    Browser browser =
        Browser.as("manager")
            .open(site.page("/today"))
            .screenshot("today-small")
            .press("Add a row");
    browser.type(".draft [name='cell.product']", "NEW").click("#planning button");

    assertThat(browser.find(".draft [name='cell.product']").getDomProperty("value"))
        .isEqualTo("NEW");
    assertThat(site.api().get("/api/sites/" + site.name() + "/runs").json().get("items")).isEmpty();
  }

  @Test
  void blockingAPinnedStackSaysThatThePinIsGone() {
    site.api()
        .importTables(site.name(), Map.of("pins", "product,stack\n" + SmallSite.PRODUCT + ",A1\n"))
        .expect(200);

    Browser.as("manager")
        .open(site.page("/steering"))
        .fill("Stack to block", "A1")
        .press("Block this stack")
        .awaitText("#messages", "The pin of A1")
        .screenshot("steering-pin-gone");
  }

  @Test
  void theAuditTellsADeviationAndItsRepair() {
    long released = site.release();
    String stack =
        site.api()
                .get("/api/runs/" + released)
                .json()
                .at("/result/sequences/0/stacks/0/stack")
                .asString()
                .equals("A4")
            ? "A8"
            : "A4";
    site.api()
        .post(
            "/api/sites/" + site.name() + "/put-aways",
            Json.write(
                Map.of(
                    "product",
                    SmallSite.PRODUCT,
                    "stack",
                    stack,
                    "columns",
                    2,
                    "date",
                    Yard.MONDAY)))
        .expect(200);
    site.api()
        .post(
            "/api/sites/" + site.name() + "/holds",
            Json.write(Map.of("stack", stack, "reason", "wet")));
    Browser browser =
        Browser.as("manager")
            .open(site.page("/audit/day") + "&date=" + Yard.MONDAY)
            .checkAccessibility()
            .screenshot("audit-story");

    assertThat(browser.text("#verified")).contains("Verified");
    assertThat(browser.text("#story .marked")).contains("2 columns", stack);
    assertThat(browser.text("#runs")).contains("Repair of the plan");
    assertThat(browser.text("#putAway")).contains("Not as planned", "plan: 0");
    assertThat(
            browser
                .open(site.page("/audit/compare"))
                .screenshot("compare-repair")
                .all("#rows tbody tr"))
        .hasSize(1);
    assertThat(
            browser.open(site.page("/audit/calendar") + "&date=" + Yard.MONDAY).text(".calendar"))
        .contains("Deviations");
    assertThat(browser.open(site.page("/audit/calendar")).text(".calendar")).contains("Holds");
    assertThat(
            browser
                .open(site.page("/audit/stack") + "&stack=" + stack)
                .screenshot("stack-holds")
                .text("main"))
        .contains("wet", "Deviation");
    assertThat(
            browser
                .open(site.page("/trends") + "&from=" + Yard.MONDAY)
                .all("#days tbody a[href*='/audit/day']"))
        .isNotEmpty();
  }

  @Test
  void aWebhookCanBeTestedAndShowsItsLastFailure() throws IOException {
    AtomicInteger status = new AtomicInteger(500);
    HttpServer receiver =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    receiver.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(status.get(), -1);
          exchange.close();
        });
    receiver.start();
    try {
      Browser browser = Browser.as("admin").open(site.page("/schedule"));
      browser
          .type("[name=webhook]", "http://127.0.0.1:" + receiver.getAddress().getPort() + "/")
          .click("#alerting button")
          .click(".notice button");
      browser
          .press("Send a test")
          .awaitText("#alerting", "status 500")
          .screenshot("webhook-failed");
      status.set(204);
      assertThat(
              browser
                  .press("Send a test")
                  .awaitText("#messages", "took the test")
                  .text("#alerting"))
          .doesNotContain("status 500");
      browser.open(site.page("/schedule")).type("[name=webhook]", "").click("#alerting button");
    } finally {
      receiver.stop(0);
    }
  }
}
