package io.stackyard.stacks.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.SiteKind;
import io.stackyard.testing.Browser;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A site that is begun without a file. */
class FirstHourIT {
  private final Browser browser = Browser.as("manager");
  private final Desk desk = new Desk(browser);

  @Test
  void aManagerDrawsTwoBlocksTypesAListAndHasAPlan() {
    Shed shed = new Shed(Shed.uniqueName());
    create(shed.name(), "stacks").screenshot("first-import");
    browser.click("a.drop").checkAccessibility().screenshot("first-layout");

    browser.fill("Does the floor build tops here?", "No");
    draw("A");
    draw("B");
    browser.screenshot("first-blocks").press("Type the list");
    assertThat(shed.table("contiguity").lines()).as("the answer holds for both blocks").hasSize(1);
    assertThatNoPageFails(shed.name());

    list("Napkins", "11");
    list("Napkins", "2");
    assertThat(desk.notices()).contains("already on the list", "11 columns");
    browser.press("Cancel");
    desk.plan("Plan").browser().screenshot("first-plan");
    assertThat(desk.stacks()).as("three stacks of four, since no top is built").hasSize(3);
  }

  private Browser create(String site, String kind) {
    browser.open("/sites");
    browser.script("document.querySelector('#new').closest('details').open = true");
    return browser
        .fill("Name", site)
        .click("[name=kind][value=" + kind + "]")
        .press("Create the site");
  }

  private void draw(String block) {
    browser.fill("Name of the block", block).fill("Department", "Hall");
    browser.fill("Number of stacks", "3").fill("Capacity of each stack", "4");
    browser.press("Create the block");
  }

  private void list(String product, String columns) {
    browser.press("Add a row").fill("Product", product).fill("Columns", columns).press("Save");
  }

  @Test
  void noPageOfAnEmptySiteFailsAndTablesTakesAFirstRow() {
    String name = Shed.uniqueName();
    for (SiteKind kind : Catalog.kinds()) {
      create(name + kind.name(), kind.name());
      assertThatNoPageFails(name + kind.name());
    }

    browser.open("/tables?table=settings&site=" + name + "coils").press("Add a row");
    browser.type("[name='cell.value']", "2026-03-02");
    browser.script("document.querySelector('[name=\"cell.setting\"]').value = 'first_day'");
    browser.press("Save").screenshot("first-tables");
    assertThat(browser.text("#lacking")).contains("Last day").doesNotContain("First day");
    assertThatNoPageFails(name + "coils");
  }

  /** Asks for each page of the menu, which is quicker than to show it. */
  private void assertThatNoPageFails(String site) {
    Object answers =
        browser.script(
            """
            const links = [...document.querySelectorAll('#menu a')]
              .filter(link => link.search === '?site=' + arguments[0]);
            return Promise.all(links.map(async link => (await fetch(link)).status + ' ' + link.href));
            """,
            site);
    assertThat((List<?>) answers)
        .hasSizeGreaterThan(7)
        .allSatisfy(answer -> assertThat(answer.toString()).startsWith("200 "));
  }
}
