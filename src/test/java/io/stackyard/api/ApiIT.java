package io.stackyard.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Await;
import io.stackyard.testing.Client;
import io.stackyard.testing.Command;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The fixed routes, as another program calls them. */
class ApiIT {
  private static final Path SAMPLE = Path.of("samples", "tissue");
  private static final Map<String, String> MONDAY =
      Map.of("planner", "assign", "date", Yard.MONDAY);

  private final Client api = Server.shared().admin();
  private final String name = "api-" + UUID.randomUUID();
  private final String site = "/api/sites/" + name;

  @BeforeEach
  void importTheSample() {
    api.importFolder(name, SAMPLE).expect(200);
  }

  @Test
  void aRunGivesWhatTheCommandGivesOnItsInput(@TempDir Path folder) throws IOException {
    release(api.run(name, MONDAY)).expect(200);
    JsonNode run =
        api.run(
            name,
            Map.of(
                "planner",
                "assign",
                "date",
                Yard.TUESDAY,
                "method",
                "first-fit",
                "timeLimit",
                1.5));
    api.importTables(name, Map.of("stock", Yard.STOCK)).expect(200);

    Path input =
        Files.write(folder.resolve("input.zip"), api.get(path(run) + "/input").expect(200).bytes());
    assertThat(run.get("result"))
        .isEqualTo(Command.run("assign", input, "--method", "first-fit", "--json").json());
    assertThat(api.get(path(run) + "/verify").json().get("verified").asBoolean()).isTrue();
  }

  @Test
  void ofCompetingReleasesTheLosersGet409AndTheReason() {
    List<String> dates =
        LocalDate.parse("2026-04-01")
            .datesUntil(LocalDate.parse("2026-04-21"))
            .map(LocalDate::toString)
            .toList();
    api.importTables(
            name,
            Map.of(
                "storage",
                Yard.STORAGE
                    + dates.stream().map(date -> date + ",NEW,40\n").collect(Collectors.joining())))
        .expect(200);
    List<JsonNode> drafts =
        dates.stream()
            .map(date -> api.run(name, Map.of("date", date, "method", "first-fit")))
            .toList();
    ExecutorService threads = Executors.newFixedThreadPool(drafts.size());
    List<Client.Reply> replies =
        drafts.stream()
            .map(draft -> CompletableFuture.supplyAsync(() -> release(draft), threads))
            .toList()
            .stream()
            .map(CompletableFuture::join)
            .toList();
    threads.shutdown();
    assertThat(replies).filteredOn(reply -> reply.status() == 200).hasSize(1);
    assertThat(replies)
        .filteredOn(reply -> reply.status() == 409)
        .hasSize(19)
        .allMatch(reply -> reply.text().contains("is reserved for NEW"));
  }

  @Test
  void aPutAwayReachesTheLedgerAndThePastStaysReadable() {
    String before = api.get(site + "/tables/stock").expect(200).text();
    Instant then = Instant.now();
    JsonNode run = api.run(name, MONDAY);
    release(run).expect(200);
    release(run).expect(200);
    api.post(path(run) + "/put-aways", "").expect(200);

    assertThat(api.get(site + "/reservations").json().get("items")).isEmpty();
    assertThat(api.get(site + "/tables/stock").text()).isNotEqualTo(before);
    assertThat(api.get(site + "/tables/stock?at=" + then).text()).isEqualTo(before);
    JsonNode page = api.get(site + "/ledger?limit=2").json();
    assertThat(page.at("/items/0/entry/action").asString()).isEqualTo("put-away");
    assertThat(page.get("next").asInt()).isEqualTo(2);
    assertThat(api.get("/api/metrics").text())
        .contains("stackyard_last_plan_duration_seconds{site=\"" + name + "\"}");
  }

  @Test
  void aRunCanBeCancelledAndStartedAgain() {
    String rolls = name + "-rolls";
    api.importFolder(rolls, Samples.of("rolls")).expect(200);
    JsonNode run =
        api.post(
                "/api/sites/" + rolls + "/runs",
                Map.of("planner", "rolls relocate", "moves", 100, "time-limit", 600))
            .expect(202)
            .json();
    Await.until("its search", () -> api.get(path(run)).json().path("progress").isObject());
    assertThat(api.post(path(run) + "/cancel", "").expect(200).json().get("state").asString())
        .isEqualTo("CANCELLED");
    Await.until(
        "JBeret to stop",
        () -> !api.get(path(run) + "/executions").json().at("/items/0/endedAt").isNull());
    JsonNode again = api.post(path(run) + "/restart", "").expect(202).json();
    assertThat(again.get("options")).isEqualTo(run.get("options"));
    api.post(path(again) + "/cancel", "").expect(200);
  }

  @Test
  void everyRefusalIsAProblemDocument() {
    Client.Reply refused =
        api.importTables(
            name, Map.of("stock", Yard.STOCK + "B1-1,P,1,2026-01-05\nB01-01,P,x,2026-01-05\n"));
    assertThat(refused.expect(422).json().get("problems"))
        .isNotEmpty()
        .allMatch(problem -> problem.get("row").asInt() > 1);
    List<Client.Reply> replies =
        List.of(
            refused,
            api.send("POST", site + "/import", "application/zip", "no zip".getBytes(UTF_8))
                .expect(422),
            api.send(
                    "POST",
                    site + "/import",
                    "multipart/form-data; boundary=b",
                    "--b\r\n\r\nscenario,delta\nlow,1\n--b--\r\n".getBytes(UTF_8))
                .expect(422),
            api.post(site + "/runs", "{").expect(400),
            api.post(site + "/runs", Map.of("planner", "asign")).expect(422),
            api.post(site + "/runs", Map.of("time-limit", -1)).expect(422),
            api.post(site + "/shipments", Map.of("product", "NONE", "columns", 1)).expect(409),
            api.get(site + "/tables/stock?at=yesterday").expect(422),
            api.get(site + "/tables/stocks").expect(404),
            api.get("/api/sites/nowhere").expect(404),
            api.get("/api/runs/0").expect(404),
            api.get("/api/runs/first").expect(404),
            api.get("/api/nothing").expect(404),
            api.server().anonymous().get("/api/nothing").expect(401),
            api.server().as("operator").post(site + "/runs", MONDAY).expect(403));
    assertThat(replies)
        .allSatisfy(
            reply -> {
              assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
              assertThat(reply.json().get("status").asInt()).isEqualTo(reply.status());
            });
  }

  @Test
  void aMethodThatARouteLacksIsAnsweredWithThoseItHas() {
    assertThat(api.send("DELETE", "/api/sites", "").expect(405).header("Allow")).contains("GET");
  }

  private Client.Reply release(JsonNode run) {
    return api.post(path(run) + "/release", "");
  }

  private static String path(JsonNode run) {
    return "/api/runs/" + run.get("id");
  }
}
