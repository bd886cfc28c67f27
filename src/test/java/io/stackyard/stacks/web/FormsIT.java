package io.stackyard.stacks.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Browser;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The forms of a stack site that lie off the way of a manager's morning. */
class FormsIT {
  private final Browser browser = Browser.as("manager");
  private final Desk desk = new Desk(browser);
  private final Shed shed = Shed.imported();

  @AfterEach
  void restoreTheScreen() {
    browser.driver().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
  }

  @Test
  void preferencesLoseNothingThatWasTyped() {
    browser.open(shed.page("/preferences")).awaitText(".deltas table", "In use");
    browser.click("[name='departments.0'][value=South]").fill("δ fresh", "7");
    browser.press("Add a row").fill("Product", "Cups").fill("Class", "dry").press("Save");
    browser.press("Save the method").awaitText(".deltas table", "In use");
    browser.click("#deltas [data-call=useDelta]");
    assertThat(shed.table("preferences")).doesNotContain("South");

    browser.fill("δ dry", "4").press("Save the preferences");
    assertThat(desk.notices()).contains("dry", "no department").doesNotContain("Saved");
    browser.click("[name='departments.0'][value=South]").press("Save the preferences");
    assertThat(shed.table("preferences")).contains("fresh,North,7", "fresh,South,7", "dry,South,4");
  }

  @Test
  void aScenarioIsSavedAndRefusedWithinSight() {
    screen(1280, 720);
    browser.open(shed.page("/simulation")).press("Add a row").screenshot("scenario-draft");
    assertThat(isUncovered("#scenarios [data-verb=save]")).isTrue();
    browser.fill("Scenario", "Fire").fill("Lost blocks", "Q").press("Save");
    assertThat(desk.notices()).contains("is no block");
    browser.fill("Lost blocks", "S").press("Save").screenshot("scenario-saved");
    assertThat(shed.table("scenarios")).contains("Fire,,,,S");
  }

  @Test
  void theLayoutIsChangedStackByStack() {
    browser.open(shed.page("/layout") + "&part=pairs").press("Edit row by row");
    browser.fill("First stack", "B3").fill("Second stack", "A1").press("Join");
    assertThat(shed.table("contiguity")).contains("B3,A1,4");

    browser.open(shed.page("/layout") + "&part=stacks").press("Edit");
    browser.type("[name='cell.stack']", "B0").press("Save");
    assertThat(shed.table("contiguity")).contains("B0,B2,4");

    desk.go("/layout").clickStack("S2").press("Remove this stack…").press("Yes, remove it");
    assertThat(shed.table("stacks")).contains("S1").doesNotContain("S2");
  }

  @Test
  void theMapBlocksUnblocksAndUnpins() {
    shed.with(Map.of("pins", "product,stack,date\nNapkins,B1," + Yard.MONDAY + "\n"));
    browser.open(shed.page("/map"));
    desk.clickStack("B1").press("Remove the pin");
    assertThat(shed.table("pins")).doesNotContain("B1");
    browser.press("Block this stack");
    assertThat(shed.table("stacks")).contains("B1,B,1,North,4,yes");
    browser.press("Unblock");
    assertThat(shed.table("stacks")).doesNotContain("yes");
  }

  @Test
  void stackHistoryAnswersForATopThatItLists() {
    browser.open(shed.page("/audit/stack")).fill("Stack", "t2+t10").press("Show");
    assertThat(browser.text(".what")).contains("T10+T2", "2 columns").doesNotContain("4 columns");
    assertThat(browser.texts("#ledger tbody tr")).singleElement().asString().contains("T10+T2");
  }

  @Test
  void aHeldDeliveryIsRejectedAndAnotherTaken() throws IOException {
    Path folder = Server.shared().data().resolve("sites").resolve(shed.name());
    for (String product : new String[] {"Cups", "Plates"}) {
      Path delivery = folder.resolve("held/2026-03-02T05-00-00-" + product);
      Files.writeString(
          Files.createDirectories(delivery).resolve("stock.csv"),
          Yard.STOCK + "A1," + product + ",1,2026-01-05\n");
    }
    browser.open(shed.page("/import")).checkAccessibility().screenshot("import-held");
    browser.press("Reject");
    assertThat(folder.resolve("refused")).isNotEmptyDirectory();
    assertThat(shed.table("stock")).contains("Towels");

    browser.press("Preview").screenshot("import-held-preview").press("Yes, import it anyway");
    assertThat(shed.table("stock")).contains("A1,Plates,1").doesNotContain("Towels");
    assertThat(folder.resolve("held")).isEmptyDirectory();
  }

  @Test
  void workbooksAreDownloadedAndTheUserLogsOut() throws IOException {
    assertThat(sheets(browser.open(shed.page("/import")).download("The required tables as Excel")))
        .containsExactly("stacks", "storage");
    assertThat(sheets(browser.open(shed.page("/tables")).download("All tables as Excel")))
        .contains("stacks", "stock", "preferences");

    browser.press("Log out").open(shed.page("/tables"));
    assertThat(browser.driver().getCurrentUrl()).contains("/login");
    Browser.anonymous(Server.shared());
  }

  private static String[] sheets(Path workbook) throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(workbook.toFile())) {
      return book.getSheets().map(Sheet::getName).toArray(String[]::new);
    }
  }

  private void screen(int width, int height) {
    browser
        .driver()
        .executeCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Whether its top and its bottom are on the screen, with nothing over them. */
  private boolean isUncovered(String selector) {
    return (Boolean)
        browser.script(
            """
            const box = arguments[0].getBoundingClientRect();
            return [box.top + 2, box.bottom - 2].every(y =>
              arguments[0].contains(document.elementFromPoint(box.left + box.width / 2, y)));
            """,
            browser.find(selector));
  }
}
