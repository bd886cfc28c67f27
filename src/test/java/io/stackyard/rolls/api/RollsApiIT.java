package io.stackyard.rolls.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RollsApiIT {
  private final Client admin = Server.shared().admin();
  private final String name = "rolls-" + UUID.randomUUID();
  private final String rolls = "/api/sites/" + name + "/rolls/";

  @BeforeEach
  void importTheSample() {
    admin.importFolder(name, Path.of("samples", "paper-rolls")).expect(200);
  }

  @Test
  void aRollIsAdvisedPutAndShipped() {
    Map<String, String> roll = Map.of("roll", "P0011-28");
    Client viewer = Server.shared().as("viewer");
    JsonNode advice = viewer.post(rolls + "advice", roll).expect(200).json();
    Map<String, String> move =
        Map.of("roll", "P0011-28", "strip", advice.at("/suggestions/0/strip").asString());
    viewer.post(rolls + "moves", move).expect(403);
    admin.post(rolls + "shipments", roll).expect(409);
    assertThat(admin.post(rolls + "moves", move).expect(200).json().get("changed").asBoolean())
        .isTrue();
    assertThat(admin.get(rolls + "rating").json().get("rolls").asInt()).isEqualTo(431);
    admin.post(rolls + "shipments", roll).expect(200);
    assertThat(admin.post(rolls + "shipments", roll).expect(200).json().get("changed").asBoolean())
        .isFalse();
    admin.post(rolls + "advice", roll).expect(422);
  }

  @Test
  void aReleasedPlanIsConfirmedStepByStep() {
    JsonNode run =
        admin.run(name, Map.of("planner", "rolls-relocate", "method", "grp", "moves", 5));
    String steps = rolls + "plans/" + run.get("id") + "/steps";
    admin.post(steps, Map.of("step", 1)).expect(409);
    admin.post("/api/runs/" + run.get("id") + "/release", "").expect(200);
    admin.post(steps, Map.of("step", 6)).expect(422);
    admin.post(steps, Map.of("step", 2)).expect(200);
    assertThat(admin.get(rolls + "plans").json().at("/items/0/next"))
        .isEqualTo(run.at("/result/moves/2"));
    admin.post(steps, Map.of("step", 3, "skip", true, "strip", "G01-01")).expect(422);
    JsonNode repaired = admin.post(steps, Map.of("step", 3, "skip", true)).expect(200).json();
    assertThat(repaired.get("run")).isNotEqualTo(run.get("id"));
    assertThat(repaired.get("steps").asInt()).isLessThan(3);
    assertThat(
            admin.get("/api/runs/" + run.get("id") + "/verify").json().get("verified").asBoolean())
        .isTrue();
  }
}
