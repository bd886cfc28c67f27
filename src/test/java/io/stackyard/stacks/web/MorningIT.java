package io.stackyard.stacks.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Browser;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A manager's morning, from the login to the drivers' list. {@link Shed} explains the figures. */
class MorningIT {
  private final Shed shed = new Shed(Shed.uniqueName());
  private Browser browser;
  private Desk desk;

  @Test
  void eachChangeAltersThePlanAsItShould(@TempDir Path folder) throws IOException {
    logInAndImport(folder);
    plan();
    pinAndReplan();
    askWhy();
    unpinAndSeparate();
    chooseDelta();
    releaseAndPrint();
  }

  private void logInAndImport(Path folder) throws IOException {
    Server.shared().as("manager");
    browser = Browser.anonymous(Server.shared()).open("/sites").logIn("manager", Server.PASSWORD);
    desk = new Desk(browser);
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> table : Shed.TABLES.entrySet()) {
      files.add(Files.writeString(folder.resolve(table.getKey() + ".csv"), table.getValue()));
    }
    browser.script("document.querySelector('details.card').open = true");
    browser.fill("Name", shed.name()).click("[name=kind][value=stacks]").press("Create the site");
    browser.upload(files.toArray(Path[]::new)).press("Confirm the import");
  }

  private void plan() {
    browser.open(shed.page("/today"));
    assertThat(browser.text("#storage tbody")).contains("Napkins", "12");
    desk.plan("Plan");
    assertThat(desk.headlines()).containsExactly("35", "+4", "Proven best");
    assertThat(desk.stacks()).containsExactlyInAnyOrder("A1", "A2");
    assertThat(desk.contents(".sequence b")).containsExactly("4", "4");
    assertThat(desk.contents(".sequence em")).containsExactly("", "4");
    browser.checkAccessibility();
  }

  private void pinAndReplan() {
    desk.go("/map").clickStack("B1").checkAccessibility().press("Pin");
    assertThat(browser.text(".map-card")).contains("Pinned to Napkins");
    assertThat(browser.text(".doubt")).contains("It cannot be released");
    desk.plan("Plan again");
    assertThat(desk.headlines()).startsWith("31");
    assertThat(browser.text(".against")).contains("room −4", "1 product in other stacks");
    browser.press("See what changed");
    assertThat(browser.texts(".cost .figure-value")).containsExactly("−4", "−4", "0");
    assertThat(browser.text(".cost")).contains("Changed between the two: Pins");
    assertThat(browser.texts(".cost .moves td").get(1).split(", "))
        .containsExactlyInAnyOrder("B1", "B2");
  }

  /** Without B2, the pinned B1 still spoils a top, and all of block A is needed too. */
  private void askWhy() {
    browser
        .fill("A stack of the plan", "B2")
        .press("Explain")
        .awaitText(".verdict", "loses 4 columns");
    assertThat(browser.text(".verdict")).contains("This is proven");
    assertThat(browser.texts(".bars .number")).hasSize(3).startsWith("4").endsWith("0");
    browser.checkAccessibility();
  }

  /** Without its top, block A holds only eight, and block S becomes the cheapest. */
  private void unpinAndSeparate() {
    browser.press("Remove the pin: B1");
    assertThat(browser.text(".doubt")).contains("Pins", "still valid");
    desk.go("/layout").clickStack("A1").checkAccessibility().press("Separate from A2");
    assertThat(desk.notices()).contains("A1 and A2 are no longer contiguous");
    desk.go("/today").plan("Plan again");
    assertThat(desk.stacks()).containsExactlyInAnyOrder("S1", "S2");
    assertThat(desk.headlines()).startsWith("28");
  }

  /** One column of room brings all twelve to the North. */
  private void chooseDelta() {
    desk.go("/preferences");
    browser.awaitText(".deltas table", "Use δ 10").checkAccessibility();
    assertThat(browser.texts(".deltas tbody tr:nth-child(-n+2) .number"))
        .containsExactly("0", "28", "0", "2", "27", "12");
    assertThat(
            browser.script(
                "return Chart.getChart(document.querySelector('canvas')).data.datasets[0].data.map(p => p.label)"))
        .isEqualTo(List.of("δ 0", "δ 2–100"));
    browser.press("Use δ 10");
    assertThat(shed.table("preferences")).contains("fresh,North,10");
    desk.go("/today").plan("Plan again");
    assertThat(desk.stacks()).hasSize(2).contains("B2");
    assertThat(desk.headlines()).startsWith("27");
  }

  private void releaseAndPrint() throws IOException {
    assertThat(desk.putAwayList()).contains("Not released");
    browser.press("Release to the drivers");
    assertThat(browser.text("#handover")).contains("Released", "0 of 12 columns");
    assertThat(browser.all(".doubt")).isEmpty();
    assertThat(desk.putAwayList())
        .contains("Napkins", "12 columns")
        .containsSubsequence(desk.stacks())
        .doesNotContainIgnoringCase("not released");
    browser.press("Withdraw").press("Yes, withdraw the plan");
    assertThat(browser.text(".standing")).isEqualTo("Withdrawn");
  }
}
