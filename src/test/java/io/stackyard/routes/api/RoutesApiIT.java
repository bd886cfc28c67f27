package io.stackyard.routes.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Client;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RoutesApiIT {
  private final Client admin = Server.shared().admin();
  private final String name = "routes-" + UUID.randomUUID();
  private final String routes = "/api/sites/" + name + "/routes/";

  @BeforeEach
  void importTheSample() {
    admin.importFolder(name, Samples.of("routes")).expect(200);
  }

  private static Map<String, Object> item(String item, String type) {
    return new HashMap<>(
        Map.of(
            "item",
            item,
            "inbound",
            "cold mill",
            "outbound",
            "Sea quay",
            "dry",
            true,
            "rests",
            false,
            "type",
            type,
            "colour",
            "red"));
  }

  @Test
  void anItemIsAdvisedStoredAndPickedUpInAnyLetterCase() {
    JsonNode advice = post("advice", item("N1", "a-runner"));
    String warehouse = advice.get("warehouse").asString();
    assertThat(advice.get("warnings")).isEmpty();
    int before = held(warehouse);
    Server.shared().as("viewer").post(routes + "items", item("N1", "a-runner")).expect(403);

    assertThat(post("items", item("N1", "a-runner")).get("warehouse").asString())
        .isEqualTo(warehouse);
    JsonNode again = post("items", item("n1", "A-RUNNER"));
    assertThat(again.get("item").asString()).isEqualTo("N1");
    assertThat(again.get("changed").asBoolean()).isFalse();
    admin.post(routes + "advice", item("n1", "A-Runner")).expect(422);
    assertThat(held(warehouse)).isEqualTo(before + 1);

    assertThat(post("pickups", Map.of("item", "n1")).get("changed").asBoolean()).isTrue();
    assertThat(post("pickups", Map.of("item", "N1")).get("changed").asBoolean()).isFalse();
    assertThat(held(warehouse)).isEqualTo(before);
  }

  @Test
  void anUnknownTypeIsBookedWithAWarningAndFoundByItsRequest() {
    assertThat(post("advice", item("N1", "A-Runer")).at("/warnings/0").asString())
        .contains("Did you mean \"A-Runner\"?");
    assertThat(post("items", item("N1", "A-Runer")).get("warnings")).hasSize(1);
    Map<String, String> request = Map.of("outbound", "sea quay", "type", "a-runer");
    assertThat(post("pickups", request).get("item").asString()).isEqualTo("N1");
    admin.post(routes + "pickups", request).expect(422);
  }

  @Test
  void aDryItemIsRefusedInTheOpen() {
    int before = held("Open yard");
    Map<String, Object> item = item("N1", "A-Runner");
    item.put("warehouse", "open yard");
    assertThat(admin.post(routes + "items", item).expect(422).text()).contains("keep goods dry");
    assertThat(held("Open yard")).isEqualTo(before);
  }

  private JsonNode post(String route, Object body) {
    return admin.post(routes + route, body).expect(200).json();
  }

  private int held(String warehouse) {
    return admin
        .get(routes + "fill")
        .expect(200)
        .json()
        .get("items")
        .valueStream()
        .filter(place -> place.get("warehouse").asString().equals(warehouse))
        .findFirst()
        .orElseThrow()
        .get("held")
        .asInt();
  }
}
