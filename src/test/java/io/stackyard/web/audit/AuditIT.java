package io.stackyard.web.audit;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Browser;
import io.stackyard.testing.SmallSite;
import java.io.IOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class AuditIT {
  @Test
  void anAuditorFollowsADayFromTheCalendarToOneStack() throws IOException {
    SmallSite site = SmallSite.create();
    long released = site.release();
    site.api().post("/api/runs/" + released + "/put-aways", Map.of("stack", "A1")).expect(200);
    long draft = site.plan("best");

    Browser auditor =
        Browser.as("viewer")
            .open(site.page("/audit/calendar") + "&date=" + Yard.MONDAY)
            .screenshot("audit-calendar");
    assertThat(auditor.texts(".calendar .badge")).containsExactly("1 released", "1 draft");
    auditor
        .click(".calendar a:has(.badge)")
        .awaitText("#runs [aria-current]", "Run " + released)
        .checkAccessibility();
    assertThat(auditor.text("main"))
        .contains("4 of 11 listed columns were put away", SmallSite.PRODUCT);
    assertThat(auditor.text("#journal"))
        .contains("admin", "Import", "Release", "Put-away", "4 columns of", "into A1")
        .doesNotContain("tables:");
    auditor.press("Verify").awaitText("#verified", "Verified").screenshot("audit-day");
    try (ZipFile day = new ZipFile(auditor.download("Export the day").toFile())) {
      assertThat(day.stream().map(ZipEntry::getName))
          .contains(
              "journal.csv",
              "run-" + released + "/result.json",
              "run-" + draft + "/input/stock.csv");
    }

    auditor
        .press("Compare")
        .awaitText("#causes", "Rows only here: 1")
        .checkAccessibility()
        .screenshot("audit-compare");
    assertThat(auditor.text("#causes")).containsIgnoringCase("first").doesNotContain("first-fit");
    assertThat(auditor.text("#rows")).contains("A1", SmallSite.PRODUCT);

    assertThat(auditor.text("#input_stock")).contains("A1", SmallSite.PRODUCT);
    auditor.type("[name=second]", auditor.find("[name=first] option:checked").getText());
    auditor.click("#choose-runs button");
    assertThat(auditor.text("#causes")).doesNotContain("Rows only here");

    auditor.open(site.page("/audit/stack") + "&stack=a1").screenshot("audit-stack");
    assertThat(auditor.text(".what")).contains("4 columns of " + SmallSite.PRODUCT);
    assertThat(auditor.text(".why")).contains("Put-away, admin", "Run " + released);
    auditor.fill("Stack", "A2").press("Show").awaitText(".what", "It was reserved for");
    auditor
        .fill("Moment", "2020-01-01T08:00")
        .press("Show")
        .awaitText("main", "There was no stack");
  }
}
