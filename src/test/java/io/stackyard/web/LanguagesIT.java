package io.stackyard.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.stacks.web.handheld.Forklift;
import io.stackyard.testing.Browser;
import io.stackyard.testing.Server;
import io.stackyard.testing.SmallSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguagesIT {
  private final SmallSite site = SmallSite.create();

  // A browser of its own, since the language stays in a cookie.
  private final Browser browser = Browser.apart("admin", Server.shared());

  @AfterEach
  void quit() {
    browser.driver().quit();
  }

  @Test
  void refusalsAreInTheUsersLanguage(@TempDir Path folder) throws IOException {
    site.release();
    new Forklift(browser.open(site.page("/handheld") + "&language=it"))
        .scan(SmallSite.PRODUCT, "A9")
        .sees("#signal", "A9 contiene OLD, e in una stiva va un solo prodotto.");

    browser.open("/sites?language=de");
    browser.script("document.querySelector('details.card').open = true");
    browser
        .fill("Name", site.name())
        .press("Standort anlegen")
        .awaitText("#messages", "Den Standort „" + site.name() + "“ gibt es schon.");

    Path list = folder.resolve("storage.csv");
    Files.writeString(list, Yard.STORAGE + "03/04/2026,P,4\n");
    browser.open(site.page("/import")).upload(list).screenshot("import-german");
    assertThat(browser.text("#problems"))
        .contains("ist mehrdeutig", "Stellen Sie die Reihenfolge im Datum ein")
        .doesNotContain("--");

    String pins = "date,product,stack\n" + Yard.MONDAY + "," + SmallSite.PRODUCT + ",A9\n";
    site.api().importTables(site.name(), Map.of("pins", pins)).expect(200);
    site.plan("best");
    browser
        .open(site.page("/today"))
        .awaitText("main", "Festlegungen, Platz: diese Festlegung lässt sich am")
        .screenshot("today-german");
  }
}
