package io.stackyard.stacks.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Server;
import io.stackyard.testing.SmallSite;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CountsAndMovesIT {
  private final SmallSite site = SmallSite.create();

  @Test
  void aMoveIsBookedOnceAndOnlyIfItIsPossible() {
    Map<String, Object> move =
        Map.of("product", "OLD", "from", "a10", "to", "a5", "columns", 2, "reference", "m1");
    Server.shared().as("viewer").post(route("moves"), move).expect(403);
    assertThat(post("moves", move).at("/entry/action").asString()).isEqualTo("move");
    String moved = site.stock();
    assertThat(moved).contains("A5,OLD,2,2026-01-05", "A10,OLD,1,");

    assertThat(post("moves", move).get("repeated").asBoolean()).isTrue();
    site.api()
        .post(route("moves"), Map.of("product", "OLD", "from", "A9", "to", "A5", "columns", 40))
        .expect(409);
    assertThat(site.stock()).isEqualTo(moved);
  }

  @Test
  void aCountSetsWhatAStackHolds() {
    assertThat(post("counts", count("a9", 2)).at("/entry/action").asString()).isEqualTo("count");
    post("counts", count("A10", 0));
    post("counts", count("A3", 1));
    String counted = site.stock();
    assertThat(counted).contains("A9,OLD,2,2026-01-02", "A3,OLD,1,").doesNotContain("A10");

    assertThat(site.api().post(route("counts"), count("A9", 5)).status()).isIn(409, 422);
    assertThat(site.api().post(route("counts"), count("B9", 1)).status()).isIn(404, 409, 422);
    assertThat(site.stock()).isEqualTo(counted);
  }

  private static Map<String, Object> count(String stack, int columns) {
    return Map.of("stack", stack, "product", "OLD", "columns", columns);
  }

  private JsonNode post(String name, Object body) {
    return site.api().post(route(name), body).expect(200).json();
  }

  private String route(String name) {
    return "/api/sites/" + site.name() + "/" + name;
  }
}
