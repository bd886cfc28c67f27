package io.stackyard.stacks.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Names that look like markup, a formula or the end of a string. Browser fails on any script error.
 */
class AwkwardNamesIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final List<String> NAMES = List.of(MARKUP, "=1+1", "O'Neil \"2\"", "</script>]]>");

  private static Shed shed;
  private final Browser browser = Browser.as("manager");
  private final Desk desk = new Desk(browser);

  @BeforeAll
  static void importAndPlan() {
    shed =
        new Shed(Shed.uniqueName())
            .with(
                Map.of(
                    "stacks",
                        "stack,block,position,department,capacity\n"
                            + rows("S#,@,1,@,4\nT#,@,2,@,4\n")
                            + MARKUP
                            + ",Z,1,Z,1\n",
                    "stock", Yard.STOCK + rows("S#,@,2,2026-01-05\n"),
                    "products", "product,class\n" + rows("@,@\n"),
                    "preferences", "class,department,delta\n" + rows("@,@,10\n"),
                    "storage", Yard.STORAGE + rows(Yard.MONDAY + ",@,9\n")))
            .planned();
  }

  /** The row once for each name, which takes the place of @, as its number does that of #. */
  private static String rows(String row) {
    return NAMES.stream()
        .map(
            name ->
                row.replace("#", "" + NAMES.indexOf(name))
                    .replace("@", '"' + name.replace("\"", "\"\"") + '"'))
        .collect(joining());
  }

  private void assertText(String selector) {
    assertThat(desk.contents(selector)).containsAll(NAMES);
    assertThat(browser.all("main img")).isEmpty();
  }

  @Test
  void stayTextOnEveryPage() {
    browser.open(shed.page("/today"));
    assertText(".sequence h3");
    assertText("#storage td");
    desk.go("/steering");
    assertText("#pin option");
    desk.go("/stock");
    assertText("#stock td");
    desk.go("/layout");
    assertText(".department-name");
    browser.press("Departments and blocks");
    assertText(".areas h2");
  }

  @Test
  void stayTextOnTheMapAndAroundTheChart() {
    browser.open(shed.page("/map"));
    assertText(".block-name");
    for (String name : NAMES) {
      browser.fill("Find a product or a stack", name);
      assertThat(browser.text(".map-status")).startsWith(name + ": filling order");
      assertThat(desk.clickStack("S" + NAMES.indexOf(name)).text(".map-card"))
          .contains("Holds " + name + ": 2");
      browser.press("Close");
    }
    desk.go("/preferences");
    browser.awaitText(".deltas table", "In use").press(MARKUP).awaitText(".deltas table", "In use");
    assertText("#deltas .tabs a");
    assertThat(browser.all("canvas")).hasSize(1);
  }

  @Test
  void stayTextInThePutAwayList() throws IOException {
    browser.open(shed.page("/today"));
    assertThat(desk.putAwayList()).contains(NAMES);
    assertThat(Files.readString(browser.download("CSV")))
        .contains("'=1+1", "\"O'Neil \"\"2\"\"\"", MARKUP)
        .doesNotContain(",=1+1");
    try (ZipFile workbook = new ZipFile(browser.download("Excel").toFile())) {
      StringBuilder xml = new StringBuilder();
      for (var part : Collections.list(workbook.entries())) {
        xml.append(new String(workbook.getInputStream(part).readAllBytes(), UTF_8));
      }
      assertThat(xml).contains(">=1+1</t>", "&lt;img src=x").doesNotContain("<f>", "<img");
    }
  }
}
