package io.stackyard.stacks.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.samples.tissue.TissueMill;
import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Pdfs;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import io.stackyard.testing.SmallSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TodayIT {
  private final Client api = Server.shared().admin();
  private final Browser browser = Browser.as("manager");
  private final Desk desk = new Desk(browser);

  @Test
  void aListThatIsEditedInPlaceBarsTheDraftAndUnplacedColumnsStandOut() {
    Shed shed = Shed.imported().planned();
    browser.open(shed.page("/today")).press("Edit").fill("Columns", "50").press("Save");
    assertThat(browser.text(".doubt")).contains("It cannot be released", "the storage list");
    assertThat(browser.find("[data-verb=release]").isEnabled()).isFalse();

    desk.plan("Plan again");
    assertThat(browser.text(".unplaced")).contains("3 columns have no place", "Napkins (3)");
    assertThat(browser.all(".doubt")).isEmpty();
    browser.checkAccessibility();
  }

  @Test
  void aDraftThatWentStaleBehindThePageIsRefusedWithTheReason() {
    Shed shed = Shed.imported().planned();
    browser.open(shed.page("/today"));
    shed.with(Map.of("stock", Yard.STOCK + "A1,Towels,1,2026-01-05\n"));
    browser.press("Release to the drivers");
    assertThat(desk.notices()).contains("A1 is no longer empty");
    assertThat(browser.text(".doubt")).contains("A1 is no longer empty", "Plan again");
    assertThat(browser.text(".standing")).isEqualTo("Draft");
  }

  @Test
  void everyMethodPlans() {
    Shed shed = Shed.imported().planned();
    Map.of("First fit", "31", "SLAP-O", "35", "SLAP-C", "35")
        .forEach(
            (method, room) -> {
              browser
                  .open(shed.page("/preferences"))
                  .fill("Method", method)
                  .click("#options button")
                  .awaitText("#messages", "Saved");
              desk.go("/today");
              assertThat(desk.plan("Plan again").headlines()).as(method).startsWith(room);
              assertThat(browser.text(".runs summary")).endsWith(method);
            });
  }

  @Test
  void aLongRunWithThePreferredMethodShowsItsProgressAndCanBeCancelled(@TempDir Path folder)
      throws IOException {
    Shed mill = new Shed(Shed.uniqueName());
    api.importFolder(mill.name(), TissueMill.SAMPLE.withDays(1).withWarehouses(5).write(folder))
        .expect(200);
    browser.open(mill.page("/preferences") + "&date=2020-01-01");
    browser.fill("Method", "SLAP-O").fill("Time limit (s)", "3600").press("Save the method");
    browser
        .open(mill.page("/today") + "&date=" + TissueMill.FIRST_DATE)
        .press("Plan")
        .awaitText(".run-progress", "Solving");
    browser.checkAccessibility().press("Cancel").awaitText("#state", "The last run was cancelled");
    assertThat(desk.headlines()).isEmpty();
  }

  @Test
  void aPinThatCannotBeMetIsRefusedAndABlockedStackIsAvoided() {
    Shed shed = Shed.imported().planned();
    browser.open(shed.page("/steering")).fill("Stack to pin", "T2").press("Pin");
    assertThat(desk.notices()).contains("T2 cannot be pinned", "neither empty nor the open stack");
    browser.fill("Stack to block", "a1").press("Block this stack");
    assertThat(browser.texts(".blocks a")).containsExactly("A1");
    assertThat(browser.text(".doubt")).contains("A1 is blocked");
    desk.plan("Plan again");
    assertThat(browser.text(".cost .moves")).contains("S1", "S2");
    browser.press("Unblock: A1");
    assertThat(shed.table("stacks")).doesNotContain("yes");
    browser.fill("Stack to pin", "b3").press("Pin");
    assertThat(shed.table("pins")).contains(",B3,");
  }

  @Test
  void aPageMakesNoMoreQueriesForALargeSiteThanForASmallOne() {
    Shed small = Shed.imported().planned();
    Shed large = new Shed(Shed.uniqueName());
    api.importFolder(large.name(), Samples.of("stacks")).expect(200);
    api.run(large.name(), Map.of("date", Yard.MONDAY, "method", "first-fit"));
    Queries queries = new Queries(Server.shared());
    for (String page : List.of("/today", "/map", "/stock")) {
      String date = "&date=" + Yard.MONDAY;
      assertThat(queries.of(large.page(page) + date))
          .as(page)
          .isPositive()
          .isEqualTo(queries.of(small.page(page) + date));
    }
  }

  @Test
  void aSiteThatWorksFromPaperPrintsOnlyWhatChangedAndConfirmsItsStacks() throws IOException {
    SmallSite site = SmallSite.create();
    String list = Yard.STORAGE + Yard.MONDAY + ",Napkins,11\n" + Yard.MONDAY + ",Towels,";
    api.importTables(site.name(), Map.of("storage", list + "3\n")).expect(200);
    site.release();
    browser.open(site.page("/today")).download("Put-away list (PDF)");

    api.importTables(site.name(), Map.of("storage", list + "7\n")).expect(200);
    browser
        .open(site.page("/today"))
        .press("Fit the plan to the list")
        .awaitText(".outdated", "The printed list is outdated");
    assertThat(Pdfs.text(Files.readAllBytes(browser.download("Print the changes"))))
        .contains("Towels")
        .doesNotContain("Napkins");

    browser.press("Confirm from paper").press("Confirm A1").awaitText(".live", "4 of 18 columns");
    browser.checkAccessibility().screenshot("today-paper");
    desk.plan("Plan again");
    assertThat(browser.text(".against")).contains("Against the plan in force");
    browser.press("Release to the drivers").awaitText(".handover", "4 of 18 columns");
    browser
        .press("Confirm all")
        .press("Yes, all is put away")
        .awaitText(".live", "18 of 18 columns");
    assertThat(browser.texts(".sequence h3")).containsExactly("Napkins", "Towels");
  }

  @Test
  void releaseOnAnOldPageDoesNotReplaceAColleaguesPlan() {
    SmallSite site = SmallSite.create();
    site.plan("first-fit");
    browser.open(site.page("/today"));
    long theirs = site.release();

    browser.press("Release to the drivers");

    assertThat(desk.notices()).contains("Run " + theirs + " has been released since");
    browser
        .press("Withdraw")
        .screenshot("today-withdraw")
        .press("Yes, withdraw the plan")
        .awaitText(".standing", "Withdrawn");
  }
}
