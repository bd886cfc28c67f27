package io.stackyard.stacks.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Await;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import io.stackyard.testing.SmallSite;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The exchange with an ERP, over HTTP. */
class ErpIT {
  private final SmallSite small = SmallSite.create();
  private final Client api = small.api();
  private final String site = "/api/sites/" + small.name();

  private static Process start(String name, Path state) throws IOException {
    ProcessBuilder example =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            "target/app/lib/*",
            "examples/ErpWeek.java",
            Server.shared().url("/api/sites/" + name),
            "samples/tissue",
            state.toString(),
            "5");
    example.environment().put("STACKYARD_ADMIN_PASSWORD", Server.PASSWORD);
    return example.redirectErrorStream(true).start();
  }

  @Test
  void theExampleEndsEqualToTheBookThoughItIsKilled(@TempDir Path folder)
      throws IOException, InterruptedException {
    String name = "erp-" + small.name();
    String own = "/api/sites/" + name;
    Process first = start(name, folder.resolve("erp.json"));
    try {
      Await.until(
          "the third day's first pallet",
          Duration.ofMinutes(3),
          () ->
              !first.isAlive()
                  || api.get(own + "/progress/2026-03-04")
                      .text()
                      .matches(".*\"putAway\": ?[1-9].*"));
      assertThat(first.isAlive()).as(() -> output(first)).isTrue();
    } finally {
      first.destroyForcibly().waitFor();
    }

    Process second = start(name, folder.resolve("erp.json"));
    assertThat(output(second)).contains("equals the book").doesNotContain("Step 1 of");
    assertThat(second.waitFor()).isZero();
    assertThat(api.get(own + "/pallets/BACK-1").json().findValuesAsString("type"))
        .startsWith("return");
    assertThat(api.get(own + "/holds").json().get("items")).isNotEmpty();
    assertThat(api.get(own + "/alerts").text()).doesNotContain("COUNT_CONFLICT");
    assertThat(api.get(own + "/progress/2026-03-04").json().get("left").asInt()).isZero();
  }

  private static String output(Process process) {
    return process.inputReader().lines().collect(joining("\n"));
  }

  @Test
  void aPalletIsFollowedThroughEveryRoute() {
    api.post(
            site + "/put-aways",
            Map.of("product", "P", "stack", "A1", "batch", "b1", "pallet", "X/1"))
        .expect(200);
    api.post(site + "/put-aways", Map.of("product", "P", "stack", "A2", "pallet", "X/1"))
        .expect(409);
    api.post(site + "/put-aways", Map.of("product", "P", "stack", "A2")).expect(422);
    api.post(site + "/moves", Map.of("pallet", "X/1", "to", "A3")).expect(200);
    JsonNode shipped =
        api.post(site + "/shipments", Map.of("pallet", "X/1", "delivery", "D/7"))
            .expect(200)
            .json();
    assertThat(shipped.get("taken"))
        .hasToString("[{\"stack\":\"A3\",\"columns\":1,\"batch\":\"b1\",\"pallets\":[\"X/1\"]}]");
    api.post(site + "/corrections", Map.of("entry", shipped.get("entry"), "columns", 0))
        .expect(200);
    api.post(site + "/shipments", Map.of("pallet", "X/1", "delivery", "D/8")).expect(200);
    api.post(site + "/returns", Map.of("pallet", "X/1", "stack", "side")).expect(200);
    Map<String, String> loss = Map.of("pallet", "X/1", "reason", "Wet");
    Server.shared().as("operator").post(site + "/write-offs", loss).expect(403);
    api.post(site + "/write-offs", loss).expect(200);

    JsonNode story = api.get(site + "/pallets/X/1").expect(200).json();
    assertThat(story.get("stack").isNull()).isTrue();
    assertThat(story.findValuesAsString("type"))
        .containsExactly(
            "put-away", "move", "shipment", "correction", "shipment", "return", "write-off");
    JsonNode batch = api.get(site + "/batches/b1").json();
    assertThat(
            Stream.of("received", "returned", "inStock", "shipped", "writtenOff")
                .map(field -> batch.get(field).asInt()))
        .containsExactly(1, 1, 0, 1, 1);
    assertThat(batch.findValuesAsString("delivery")).containsExactly("D/8");
    api.get(site + "/pallets/X2").expect(404);
    api.get(site + "/deliveries/D9").expect(404);
    assertThat(api.get(site + "/deliveries/D/8").json().at("/lines/0/picked").asInt()).isOne();
    api.post(site + "/holds", Map.of("batch", "b2", "reason", "Lab")).expect(422);
    api.post(site + "/holds?confirm=true", Map.of("batch", "b2", "reason", "Lab")).expect(200);
    assertThat(api.get(site + "/verify").json().get("verified").asBoolean()).isTrue();
  }

  @Test
  void anUnknownQueryParameterIsRefused() {
    assertThat(api.get(site + "/events?since=3").expect(422).text())
        .contains("since", "after, limit");
    api.get(site + "/events?after=-1").expect(422);
    api.get(site + "/ledger?after=3").expect(422);
    api.get(site + "?x").expect(422);
    api.get(site + "/ledger?limit=3&offset=0&from=2026-01-01").expect(200);
  }

  @Test
  void aReaderSeesEachEventOnceWhileOthersBook() {
    FeedRace.run(api, api);
  }
}
