package io.stackyard.stacks.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import io.stackyard.testing.Shared;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The main job on real input: the floor, stock and production of WEPA's second day. */
class RealDayIT {
  @Test
  void everyMethodPlansItInTheBatchJob(@TempDir Path folder) {
    Shared.tool("make_wepa_season.py", "", folder);
    Path day = folder.resolve("day-2");
    Client api = Server.shared().admin();
    api.importFolder("wepa-day-2", day).expect(200);
    for (String method : List.of("best", "slap-o", "slap-c")) {
      int iterations = method.equals("best") ? 2000 : 1;
      JsonNode run =
          api.run(
              "wepa-day-2",
              Map.of(
                  "planner",
                  "assign",
                  "method",
                  method,
                  "iterations",
                  iterations,
                  "timeLimit",
                  600));
      assertThat(run.get("state").asString()).as(method).isEqualTo("DONE");
      JsonNode plan = run.get("result");
      Shared.tool("check_stacks.py", plan.toString(), day);
      assertThat(plan.get("method").asString()).isEqualTo(method);
      assertThat(plan.get("unplaced").asLong()).as(method).isZero();
      assertThat(plan.get("score").asLong())
          .as(method)
          .isGreaterThan(plan.at("/firstFit/score").asLong());
    }
  }
}
