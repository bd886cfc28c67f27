package io.stackyard.web.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import io.stackyard.testing.SmallSite;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class JobsIT {
  @Test
  void aManagerCancelsAndRestartsAJob() {
    Client api = Server.shared().admin();
    String site = "jobs-" + UUID.randomUUID().toString().substring(0, 8);
    api.importFolder(site, Samples.of("rolls")).expect(200);
    long run =
        api.post(
                "/api/sites/" + site + "/runs",
                Map.of("planner", "rolls relocate", "moves", 100, "time-limit", 600))
            .expect(202)
            .json()
            .get("id")
            .asLong();

    Browser manager =
        Browser.as("manager").open("/jobs").awaitText("#steps", "Plan\nRunning").screenshot("jobs");
    assertThat(manager.text("#steps")).contains("Batch job", "Freeze the input\nCompleted");
    manager.click("#act-" + run).awaitText("#job-" + run, "Cancelled");
    manager.click("#act-" + run).awaitText(".notices", "Run " + run + " starts again");
    manager.press("Cancel").awaitText(".notices", "was cancelled");
    assertThat(
            api.get("/api/sites/" + site + "/runs").json().get("items").findValuesAsString("state"))
        .containsExactly("CANCELLED", "CANCELLED");
  }

  @Test
  void anAdministratorSetsAndRemovesTheWebhook() {
    SmallSite site = SmallSite.create();
    String address = Server.shared().url("/health");
    Browser admin = Browser.as("admin").open(site.page("/schedule"));

    for (String wanted : List.of(address, "")) {
      admin.type("input[name=webhook]", wanted).click("#alerting button");
      admin.open(site.page("/schedule"));
      assertThat(admin.find("input[name=webhook]").getDomProperty("value")).isEqualTo(wanted);
    }
    assertThat(
            site.api()
                .get("/api/sites/" + site.name() + "/journal")
                .json()
                .findValuesAsString("webhook"))
        .containsExactlyInAnyOrder("set", "removed");
  }

  @Test
  void aManagerSetsTheScheduleAndOverwritesNobody() {
    SmallSite site = SmallSite.create();
    String route = "/api/sites/" + site.name();
    Browser manager = Browser.as("manager").open(site.page("/schedule"));
    manager.fill("Time zone", "Europe/Rome").press("Save");
    manager
        .fill("Time of day", "04:45")
        .click("[name=SUNDAY]")
        .click("[name=release]")
        .press("Save the schedule");
    manager.awaitText("#next", "04:45 CE").screenshot("schedule");
    JsonNode schedule = site.api().get(route).json().at("/schedules/0");
    assertThat(schedule.get("weekdays").toString()).isEqualTo("[\"SUNDAY\"]");
    assertThat(schedule.get("release").asBoolean()).isTrue();

    site.api().send("PUT", route + "/settings", Map.of("staleHours", 12)).expect(200);
    manager
        .click("[name=MONDAY]")
        .press("Save the schedule")
        .awaitText(".notices", "Someone else has changed");
    assertThat(site.api().get(route).json().at("/schedules/0")).isEqualTo(schedule);
  }
}
