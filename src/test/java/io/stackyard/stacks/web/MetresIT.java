package io.stackyard.stacks.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Pdfs;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import io.stackyard.testing.SmallSite;
import java.io.IOException;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.print.PrintOptions;
import tools.jackson.databind.JsonNode;

class MetresIT {
  @Test
  void aManagerPlacesABlockAndSeesItsDriving() {
    SmallSite site = SmallSite.create();
    Browser browser = Browser.as("manager").open(site.page("/today"));
    assertThat(browser.text("main")).doesNotContain("Closest");
    browser
        .open(site.page("/layout"))
        .click("main nav summary")
        .press("In metres")
        .press("Save the floor")
        .awaitText(".notices", "needs its x, y and pitch");

    browser
        .fill("A: First stack, x", "10")
        .fill("A: First stack, y", "5")
        .fill("A: The row runs", "down")
        .fill("A: Metres to the next stack", "1,5")
        .fill("A: The stacks reach", "right")
        .fill("A: Their depth, if known", "6")
        .fill("A production line, x", "4")
        .fill("A production line, y", "20")
        .fill("A door, x", "4")
        .fill("A door, y", "24")
        .fill("Speed, km/h", "6")
        .press("Save the floor")
        .awaitText("#messages", "The floor is saved")
        .checkAccessibility()
        .screenshot("layout-floor");
    assertThat(site.api().get("/api/sites/" + site.name() + "/tables/stacks").text())
        .contains("A3,A,3,North,4,,10,8,16,8");

    browser
        .open(site.page("/layout") + "&part=blocks")
        .type("#area [name=name]", "B")
        .type("[name=within]", "North")
        .type("[name=count]", "4")
        .type("[name=capacity]", "2")
        .type("[name=x]", "20")
        .type("[name=y]", "30")
        .type("[name=pitch]", "1.5")
        .screenshot("layout-new-block")
        .press("Create the block")
        .awaitText("#messages", "B");
    site.plan("best");
    browser.open(site.page("/today")).awaitText(".headlines", "The closest empty stack would take");
    browser.open(site.page("/map")).press("Show the driving").screenshot("map-small-driving");
    assertThat(browser.all(".map-traffic path")).isNotEmpty();
    new Desk(browser).clickStack("A9").awaitText(".map-card", "OLD");

    browser
        .open(site.page("/layout") + "&part=floor")
        .press("Remove all coordinates…")
        .press("Yes, with the lines, doors and aisles")
        .awaitText("#messages", "removed");
    assertThat(site.api().get("/api/sites/" + site.name() + "/tables/stacks").text())
        .doesNotContain("back_x");
  }

  @Test
  void aManagerTradesRoomForMetresAndPrintsAReplay() throws IOException {
    String name = "metres-" + UUID.randomUUID().toString().substring(0, 8);
    Client api = Server.shared().admin();
    api.importFolder(name, Samples.of("stacks")).expect(200);
    Browser browser =
        Browser.as("manager").open("/preferences?site=" + name).awaitText("#losses", "Allow 50");
    browser
        .press("Allow 50")
        .awaitText("#messages", "give up 50")
        .awaitText("#losses .present", "50");
    String promised = browser.text("#losses .present");
    browser.script("document.getElementById('losses').scrollIntoView({block: 'center'})");
    browser.screenshot("preferences-loss");
    JsonNode run = api.run(name, Map.of("date", Yard.MONDAY));
    assertThat(run.at("/result/bound").asInt() - run.at("/result/score").asInt()).isBetween(1, 50);
    assertThat(promised)
        .contains(String.format(Locale.ENGLISH, "%,d", run.at("/result/availableAfter").asInt()))
        .contains(
            String.format(Locale.ENGLISH, "%.1f km", run.at("/result/metres").asDouble() / 1000));
    api.post("/api/runs/" + run.get("id") + "/release", "").expect(200);
    browser.open("/today?site=" + name).screenshot("today-metres");
    browser.open("/map?site=" + name + "&driving=yes").screenshot("map-driving");
    browser.open("/map?site=" + name + "&product=T0002").screenshot("map-real-product");
    api.post("/api/runs/" + run.get("id") + "/put-aways", "").expect(200);
    browser
        .open("/trends?site=" + name + "&from=" + Yard.MONDAY)
        .awaitText(".figures", "Loaded driving, hours");
    assertThat(api.get("/api/metrics").text()).contains("stackyard_driving_kilometres");

    assertThat(
            api.run(name, Map.of("planner", "simulate", "lists", "recorded"))
                .get("state")
                .asString())
        .isEqualTo("DONE");
    browser
        .open("/simulation?site=" + name)
        .screenshot("simulation-metres")
        .press("One page to print")
        .awaitText("#standings", "What happened")
        .checkAccessibility()
        .screenshot("simulation-report");

    assertThat(browser.text("#assumptions"))
        .contains("what was booked", "8 km/h", "loss of 50")
        .doesNotContain("these changes");
    byte[] printed =
        Base64.getDecoder().decode(browser.driver().print(new PrintOptions()).getContent());
    assertThat(Pdfs.pages(printed)).isOne();
    Pdfs.show(printed, "simulation-report-printed");
  }
}
