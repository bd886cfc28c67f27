package io.stackyard.stacks.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Browser;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SuccessorsIT {
  private final Browser browser = Browser.as("manager");
  private final Desk desk = new Desk(browser);

  @Test
  void aManagerSaysWhichBlocksMayFollowAndThePlanKeepsToIt() {
    Shed shed =
        Shed.imported().with(Map.of("storage", Yard.STORAGE + Yard.MONDAY + ",Napkins,47\n"));
    browser.open(shed.page("/layout")).click("main nav summary").press("Next block");
    browser.click("[name=stay]").press("Save");
    assertThat(shed.table("settings")).contains("stay_in_department,yes");
    browser.open(shed.planned().page("/today") + "&date=" + Yard.MONDAY);
    assertThat(desk.stacks()).containsExactlyInAnyOrder("A1", "A2", "B1", "B2", "B3");

    browser.open(shed.page("/layout") + "&part=successors").click("[name=stay]").press("Save");
    browser.click("a[href^='/layout'][href$='block=S']").press("Allow only these");
    browser.click("a[href^='/layout'][href$='block=A']").click("[name=next][value=S]");
    browser.checkAccessibility().screenshot("successors").press("Allow only these");
    assertThat(browser.texts(".fills small"))
        .containsExactly("Then only S", "Then any block", "Then no other block", "Then any block");
    browser.open(shed.planned().page("/today") + "&date=" + Yard.MONDAY);
    assertThat(desk.stacks())
        .extracting(stack -> stack.charAt(0))
        .containsExactly('B', 'B', 'B', 'A', 'A', 'S', 'S');
  }

  @Test
  void aSecondManagerIsToldOfTheFirstOnesRule() {
    Shed shed = Shed.imported();
    String page = shed.page("/layout") + "&part=successors&block=A";
    browser.open(page);
    shed.with(Map.of("block_successors", "from_block,to_block\nA,B\n"));
    browser.press("Allow only these");
    assertThat(desk.notices()).contains("changed since you opened it", "admin");
    assertThat(shed.table("block_successors")).contains("A,B");

    browser.open(page).press("Allow any block");
    assertThat(shed.table("block_successors")).doesNotContain("A,");
  }
}
