package io.stackyard.stacks.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Browser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

class MapIT {
  private final Browser browser = Browser.as("manager");
  private final Desk desk = new Desk(browser);

  @Test
  void showsThePlanAndNumbersAProductsStacks() {
    browser.open(Shed.imported().planned().page("/map"));
    assertThat(browser.all(".map-floor .planned, .map-floor .top-planned")).hasSize(2);
    browser.fill("Find a product or a stack", "napkins");
    assertThat(numbered()).containsExactlyInAnyOrder("A1", "A2");

    browser.press("Before the plan").fill("Find a product or a stack", "Towels");
    browser.driver().navigate().refresh();
    assertThat(browser.settle().all(".map-floor .planned")).isEmpty();
    assertThat(numbered()).containsExactly("T10", "T2");
  }

  private List<String> numbered() {
    return browser.all(".map-sequence .order").stream()
        .map(badge -> badge.getDomAttribute("data-stack"))
        .toList();
  }

  @Test
  void isReadByMouseAndByKeyboard() {
    browser.open(Shed.imported().page("/map"));
    assertThat(desk.clickStack("T10").text(".map-card"))
        .contains("Holds Towels: 4 of 4", "shared with T2: 2", "5 Jan 2026");
    browser.find(".map-picture").sendKeys(Keys.ARROW_RIGHT);
    assertThat(browser.text(".map-card-name")).isEqualTo("T2");

    browser.find(".map-picture").sendKeys(Keys.ESCAPE, "0");
    String whole = view();
    browser.find(".map-picture").sendKeys("+++");
    String close = view();
    new Actions(browser.driver()).dragAndDropBy(browser.find(".map-picture"), 80, 40).perform();
    assertThat(List.of(whole, close, view())).doesNotHaveDuplicates();
    browser.press("Show the whole warehouse");
    assertThat(view()).isEqualTo(whole);
  }

  private String view() {
    return browser.find(".map-picture").getDomAttribute("viewBox");
  }

  @Test
  void joinsTwoClickedStacksUnlessARuleForbidsIt() {
    Shed shed = Shed.imported();
    browser.open(shed.page("/layout"));
    desk.clickStack("A2")
        .press("Join with another stack…")
        .fill("Find a product or a stack", "S1")
        .press("Join with A2");
    assertThat(desk.notices()).contains("a pair must stay within a department");

    browser.press("Close").press("Show the whole warehouse");
    desk.clickStack("B1").press("Join with A2");
    assertThat(shed.table("contiguity")).contains("B1,A2,4", "B1,B2,4");

    browser.fill("Capacity", "6").press("Save");
    assertThat(shed.table("stacks")).contains("B1,B,1,North,6");
  }
}
