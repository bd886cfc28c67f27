package io.stackyard.stacks.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.stacks.operation.Shift;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import io.stackyard.testing.SmallSite;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FloorIT {
  private final Client api = Server.shared().admin();

  @Test
  void thePlanStaysTrueThroughAShortShift() {
    Shift.play(new ShiftOverHttp(api), 2, 120);
  }

  @Test
  void theRoutesNameDeviationsAndRefuseOnlyTheImpossible() {
    SmallSite small = SmallSite.create();
    small.release();
    String site = "/api/sites/" + small.name();

    JsonNode next = api.get(site + "/next-stack?product=NEW").expect(200).json();
    assertThat(next.get("columns").asInt()).isEqualTo(4);
    JsonNode stored =
        api.post(
                site + "/put-aways",
                Map.of("product", "NEW", "stack", next.get("stack"), "columns", 2, "batch", "L1"))
            .expect(200)
            .json();
    assertThat(stored.get("deviation").asString()).isEqualTo("UNLISTED");
    api.post(site + "/put-aways", Map.of("product", "NEW", "stack", "A9", "columns", 1))
        .expect(409);
    api.post(site + "/put-aways", Map.of("product", "NEW", "stack", "Z9", "columns", 1))
        .expect(422);
    api.post(site + "/reversals", Map.of("entry", stored.get("entry"))).expect(200);
    api.post(site + "/reversals", Map.of("entry", "last")).expect(422);
    api.post(site + "/reversals", Map.of("entry", 0)).expect(404);
    api.post(site + "/moves", Map.of("product", "OLD", "from", "A10", "to", "A1", "columns", 3))
        .expect(200);

    JsonNode progress = api.get(site + "/progress/" + Yard.MONDAY).expect(200).json();
    assertThat(progress.get("putAway").asInt()).isZero();
    assertThat(progress.findValuesAsString("stack")).contains("A2").doesNotContain("A1");
    api.get(site + "/next-stack").expect(422);
    Server.shared().as("viewer").post(site + "/reversals", Map.of("entry", 1)).expect(403);
  }
}
