package io.stackyard.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Await;
import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Databases;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import io.stackyard.testing.Shared;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** One server is killed on the third day of a simulation, and started again. */
class RestartIT {
  private static final Map<String, Object> FOUR_DAYS =
      Map.of(
          "planner",
          "simulate",
          "date",
          Yard.MONDAY,
          "days",
          4,
          "iterations",
          5_000,
          "time-limit",
          600);
  private static final String REAL_FLOOR = "cases/stacks/wepa-1";

  private static Server server;
  private static Client api;
  private static long simulation;
  private static JsonNode realPlan;

  @BeforeAll
  static void killAndRestart() {
    server = Server.of("serve", Databases.folder()).start();
    api = server.admin();
    if (Shared.has(REAL_FLOOR)) {
      api.importFolder("wepa", Shared.path(REAL_FLOOR)).expect(200);
      realPlan = api.run("wepa", Map.of("iterations", 500)).get("result");
    }
    api.importFolder("tissue", Samples.of("stacks")).expect(200);
    simulation =
        api.post("/api/sites/tissue/runs", FOUR_DAYS).expect(202).json().get("id").asLong();
    Await.until(
        "the third day",
        () -> api.get("/api/runs/" + simulation).json().at("/progress/done").asDouble(0) >= 0.5);
    server.kill();
    server.start();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void theSimulationResumesAndEndsAsIfUndisturbed() {
    JsonNode resumed = api.awaitRun(simulation).get("result");
    assertThat(KillIT.steps(api, simulation, 1))
        .as("the second execution")
        .isNotEmpty()
        .doesNotContain("freeze");
    assertThat(resumed.get("days")).hasSize(4);
    assertThat(resumed).isEqualTo(api.run("tissue", FOUR_DAYS).get("result"));
  }

  @Test
  void thePlanOfARealFloorIsStillShown() {
    Path source = Shared.path(REAL_FLOOR);
    Shared.tool("check_stacks.py", realPlan.toString(), source);
    Browser browser = Browser.as("admin", server).open("/today?site=wepa");
    assertThat(browser.texts(".headlines .figure-value").get(0).replace(",", ""))
        .isEqualTo(realPlan.get("availableAfter").toString());
    assertThat(browser.all(".sequence > div > a")).hasSameSizeAs(realPlan.findValues("stack"));
    assertThat(browser.open("/map?site=wepa").find("stack-map").getDomAttribute("data-drawn"))
        .isEqualTo("640");
  }
}
