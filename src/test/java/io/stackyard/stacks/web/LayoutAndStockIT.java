package io.stackyard.stacks.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LayoutAndStockIT {
  private final Browser browser = Browser.as("manager");
  private final Desk desk = new Desk(browser);

  @Test
  void departmentsAndBlocksAreAddedRenamedAndRemoved() {
    Shed shed = Shed.imported();
    browser.open(shed.page("/layout") + "&part=blocks");
    browser
        .fill("Name of the block", "W")
        .fill("Department", "West")
        .fill("Number of stacks", "12");
    browser.fill("Capacity of each stack", "7").press("Create the block");
    assertThat(shed.table("stacks")).contains("W-01,W,1,West,7", "W-12,W,12,West,7");

    browser.press("Edit: North").fill("Name of the department", "Nord").press("Save");
    assertThat(shed.table("preferences")).contains("fresh,Nord,0");

    browser
        .press("Edit: South")
        .press("Remove this department and its blocks…")
        .checkAccessibility()
        .press("Yes, remove it");
    assertThat(desk.notices()).contains("would strand stock", "T10 holds 4 columns of Towels");

    browser
        .click("a[href^='/layout'][href$='block=W']")
        .press("Remove this block and its stacks…")
        .press("Yes, remove it");
    assertThat(browser.texts(".areas section h2")).containsExactly("Nord", "South");
  }

  @Test
  void pairsAreEditedInATable() {
    Shed shed = Shed.imported();
    browser.open(shed.page("/layout") + "&part=pairs");
    browser.fill("First stack", "B2").fill("Second stack", "B1").press("Separate");
    browser.press("Edit").fill("Capacity of the top", "3").press("Save");
    assertThat(shed.table("contiguity")).contains("B2,B3,3", "A1,A2,4").doesNotContain("B1");
  }

  @Test
  void aSecondManagerIsToldOfTheFirstOnesPreference() {
    Shed shed = Shed.imported();
    browser.open(shed.page("/preferences")).awaitText(".deltas table", "In use");
    shed.with(Map.of("preferences", "class,department,delta\nfresh,North,3\n"));
    browser
        .click("[name='departments.0'][value=South]")
        .fill("δ fresh", "7")
        .press("Save the preferences");
    assertThat(desk.notices()).contains("changed since you opened it", "admin");
    assertThat(shed.table("preferences")).contains("fresh,North,3");

    browser.open(shed.page("/preferences")).awaitText(".deltas table", "In use");
    browser.click("[name='departments.0'][value=South]").press("Save the preferences");
    assertThat(shed.table("preferences")).contains("fresh,North,3", "fresh,South,3");
  }

  @Test
  void stockIsListedInPickOrderAndByNaturalName() throws IOException {
    browser.open(Shed.imported().page("/stock"));
    assertThat(browser.texts("#stock td:nth-child(3)")).containsExactly("T10+T2", "T10", "T2");

    browser.press("By stack").fill("Department", "South").press("Filter").checkAccessibility();
    assertThat(browser.texts("#stock td:first-child")).containsExactly("S1", "S2", "T2", "T10");
    browser.fill("State", "Full").press("Filter").press("Top").press("Top");
    assertThat(browser.texts("#stock td:nth-child(8)")).containsExactly("2", "0");
    assertThat(Files.readAllLines(browser.download("CSV"))).hasSize(3);
    browser.fill("Search", "t10");
    assertThat(browser.texts("#stock td:first-child")).containsExactly("T10");
  }
}
