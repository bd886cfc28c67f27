package io.stackyard.stacks.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Browser;
import io.stackyard.testing.SmallSite;
import org.junit.jupiter.api.Test;

class TrendsIT {
  @Test
  void thePageTheRouteAndTheMetricsShowTheDay() {
    SmallSite site = SmallSite.create();
    site.api().post("/api/runs/" + site.release() + "/put-aways", "").expect(200);

    Browser browser =
        Browser.as("viewer").open(site.page("/trends") + "&from=" + Yard.MONDAY).press("Show");
    browser.checkAccessibility().screenshot("trends");

    assertThat(browser.text(".figures"))
        .containsPattern("Fill\\s+23\\.7.%")
        .containsPattern("Put away as planned\\s+100\\.0.%")
        .doesNotContain("preferred");
    assertThat(browser.download("Excel")).isNotEmptyFile();
    assertThat(
            site.api()
                .get("/api/sites/" + site.name() + "/trends?from=" + Yard.MONDAY)
                .json()
                .at("/items/0/putAway")
                .asInt())
        .isEqualTo(11);
    assertThat(site.api().get("/api/metrics").text())
        .contains("stackyard_room_columns{site=\"" + site.name() + "\"} 44");
    browser.open(site.page("/trends") + "&from=2026-03-02&to=2026-03-01");
    assertThat(browser.text(".alert.warn")).contains("ends before it begins");
  }
}
