package io.stackyard.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportIT {
  private static final String STACKS = "stack,block,position,department,capacity\nA1,A,1,North,8\n";
  private static final String STORAGE = "date,product,columns\n2026-03-02,P,4\n";

  private final Client api = Server.shared().admin();
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Browser openWithData(String site) {
    api.importTables(site, Map.of("stacks", STACKS, "storage", STORAGE)).expect(200);
    return Browser.as("admin").open("/import?site=" + site);
  }

  @Test
  void aNewSiteLeadsFromItsFirstProblemsToItsData() throws IOException {
    Browser browser = Browser.as("admin").open("/sites");
    browser.script("document.querySelector('details.card').open = true");
    browser.fill("Name", "import-new").press("Create the site").screenshot("import-empty");
    assertThat(browser.driver().getCurrentUrl()).endsWith("/import?site=import-new");
    assertThat(Files.readString(browser.checkAccessibility().download("CSV")))
        .contains("stack,block,position,department,capacity");

    browser.upload(
        file("stacks.csv", STACKS + "A2,A,2,North,many\nA1,A,3,North,8\n"),
        file("storage.csv", STORAGE),
        file("notes.csv", "a,b\n"));
    assertThat(
            browser.screenshot("import-problems").checkAccessibility().texts("#problems tbody tr"))
        .anySatisfy(row -> assertThat(row).contains("stacks.csv", "3", "capacity", "many"))
        .anySatisfy(row -> assertThat(row).contains("4", "A1"));
    assertThat(browser.all("[data-verb=save]")).isEmpty();

    browser.upload(file("stacks.csv", STACKS + "A2,A,2,North,6\n"));
    assertThat(browser.text(".alert.warn")).contains("notes.csv was not read");
    browser
        .press("Leave out notes.csv")
        .press("See the first changed rows")
        .screenshot("import-preview");
    assertThat(browser.checkAccessibility().text(".changes tbody tr")).contains("+2", "A2");
    assertThat(browser.all(".alert.warn")).isEmpty();
    assertThat(api.get("/api/sites/import-new/tables/stacks").text()).doesNotContain("A1");

    assertThat(browser.press("Confirm the import").text("#messages")).contains("imported");
    assertThat(api.get("/api/sites/import-new/tables/stacks").text()).contains("A2,A,2,North,6");
  }

  @Test
  void aColumnThatMayBeAStatusIsAskedAboutOnce() throws IOException {
    String stock =
        "stack,product,columns,received,Tila,Asti\nA1,P,2,2026-01-05,vapaa,2040-01-31\nA1,P,%d,2026-01-06,estetty,2040-02-29\n";
    Browser browser = openWithData("import-status");
    assertThat(
            api.importTables("import-status", Map.of("stock", stock.formatted(1)))
                .expect(422)
                .text())
        .contains("Tila", "Asti");

    browser
        .upload(file("stock.csv", stock.formatted(1)))
        .screenshot("import-doubts")
        .checkAccessibility();
    assertThat(browser.all("[data-verb=save]")).isEmpty();
    browser
        .fill("Does the column “Tila” say which stock must not ship?", "Yes, it is a status")
        .fill("Does the column “Asti” say when stock expires?", "Yes, it is the expiry date")
        .press("Read again")
        .screenshot("import-words")
        .fill("What does “vapaa” mean under “Tila”?", "The stock may ship")
        .fill("What does “estetty” mean under “Tila”?", "The stock is on hold")
        .press("Read again")
        .press("Confirm the import");

    api.importTables("import-status", Map.of("stock", stock.formatted(3))).expect(200);
    assertThat(
            api.get("/api/sites/import-status/tables/stock")
                .text()
                .lines()
                .filter(row -> row.endsWith("yes")))
        .isNotEmpty()
        .allMatch(row -> row.contains("2040-02-29"));
  }

  @Test
  void theSiteRemembersMatchedHeadersAndTheOrderOfDates() throws IOException {
    String list = "Wann;Ding;columns\n%s/04/2026;Q;3\n";
    Browser browser =
        openWithData("import-match").upload(file("storage.csv", list.formatted("05")));

    browser.screenshot("import-match").checkAccessibility();
    browser.fill("Date", "Wann").fill("Product", "Ding").press("Read again");
    assertThat(browser.text("#problems")).contains("05/04/2026");
    browser
        .fill("Order of dates", "Day, month, year")
        .press("Read again")
        .press("Confirm the import");

    api.importTables("import-match", Map.of("storage", list.formatted("06"))).expect(200);
    assertThat(api.get("/api/sites/import-match/tables/storage").text())
        .contains("2026-03-02,P,4", "2026-04-05,Q,3", "2026-04-06,Q,3");

    browser.open("/import?site=import-match").screenshot("import-remembered").press("Forget them");
    api.importTables("import-match", Map.of("storage", list.formatted("07"))).expect(422);
  }

  @Test
  void anImportOverwritesNothingThatItsPreviewDidNotShow() throws IOException {
    Browser browser =
        openWithData("import-late").upload(file("stacks.csv", STACKS.replace(",8", ",9")));
    api.importTables("import-late", Map.of("stacks", STACKS + "A2,A,2,North,6\n")).expect(200);

    browser.press("Confirm the import");

    assertThat(browser.text("#messages")).contains("nothing was imported");
    assertThat(browser.text(".changes tbody tr")).contains("−2");
    assertThat(api.get("/api/sites/import-late/tables/stacks").text()).contains("A2");
  }

  @Test
  void aDroppedFilesNameIsNeverAPath() {
    api.importTables("import-names", Map.of("stacks", STACKS, "storage", STORAGE)).expect(200);
    Client user = Server.shared().loggedIn("admin");
    String form =
        "--b\r\nContent-Disposition: form-data; name=\"files\"; filename=\"%s\"\r\n\r\n%s\r\n--b--\r\n";

    for (String name : List.of("../../stacks.csv", "..", "x".repeat(400) + ".csv")) {
      byte[] body = form.formatted(name, STACKS).getBytes(UTF_8);
      user.send("POST", "/import/files?site=import-names", "multipart/form-data; boundary=b", body)
          .expect(303);
    }

    assertThat(user.get("/import?site=import-names").text())
        .contains("Leave out stacks.csv", "Leave out __", "Leave out " + "x".repeat(60) + ".csv");
  }

  @Test
  void aManagerSaysOnceWhichTableAFileIsAndWhichPlaceIsADock() throws IOException {
    String stock =
        "bin,item,qty,received\nA1,P,2,2026-01-05\nDOCK-1,P,3,2026-01-05\nDOCK-1,Q,4,2026-01-05\n";
    Browser browser =
        openWithData("import-export")
            .upload(file("Export (3).csv", STORAGE + ",Total,4\n"), file("night.csv", stock));

    browser.fill("Which table is Export (3).csv?", "Shipping list").press("Read again");
    browser.screenshot("import-dock").checkAccessibility().press("“DOCK-1” → Side area");
    assertThat(browser.text(".remarks")).contains("skipped totals", "side area");
    browser.press("Confirm the import");

    String route = "/api/sites/import-export/import?";
    assertThat(
            api.send("POST", route + "file=count.csv", "text/csv", stock.getBytes(UTF_8))
                .expect(200)
                .text())
        .contains("count.csv rows 3, 4");
    assertThat(
            api.send("POST", route + "table=storage", "text/csv", STORAGE.getBytes(UTF_8))
                .expect(200)
                .text())
        .contains("storage");
    assertThat(api.send("POST", route, "text/csv", STORAGE.getBytes(UTF_8)).expect(422).text())
        .contains("upload", "storage or shipping");

    browser
        .open("/import?site=import-export")
        .upload(file("stock.csv", "bin,item,qty,received\nA1,P,2,2026-01-05\n"));
    assertThat(browser.screenshot("import-upheaval").text(".upheaval")).contains("77%");
    assertThat(browser.press("Yes, import it anyway").text("#messages")).contains("imported");
  }
}
