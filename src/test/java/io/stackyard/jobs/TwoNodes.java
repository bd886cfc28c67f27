package io.stackyard.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.stacks.api.FeedRace;
import io.stackyard.stacks.api.ShiftOverHttp;
import io.stackyard.stacks.api.WalkOverHttp;
import io.stackyard.stacks.book.Walk;
import io.stackyard.stacks.operation.Shift;
import io.stackyard.testing.Await;
import io.stackyard.testing.Client;
import io.stackyard.testing.Databases;
import io.stackyard.testing.Postgres;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * Two real servers on one PostgreSQL. It takes minutes, so {@code scripts/test --nodes} runs it.
 */
class TwoNodes {
  private static final String SITE = "/api/sites/tissue";
  private static Server first;
  private static Server second;

  @BeforeAll
  static void start() {
    Path data = Databases.folder();
    String database = Postgres.shared().newDatabase();
    first = Server.of("serve", data, "--database", database).start();
    second = Server.of("serve", data, "--database", database);
    first.admin().importFolder("tissue", Path.of("samples", "tissue")).expect(200);
    first.admin().importFolder("rolls", Samples.of("rolls")).expect(200);
  }

  @AfterAll
  static void stop() {
    first.close();
    second.close();
  }

  private static void bothUp() {
    Stream.of(first, second)
        .filter(node -> node.process() == null || !node.process().isAlive())
        .forEach(Server::start);
  }

  @Test
  void aStartingNodeLeavesARunAloneAndFinishesItWhenTheOtherIsKilled() {
    bothUp();
    second.stop();
    long endless = startRun(first, 600);
    second.start();
    assertThat(KillIT.steps(second.admin(), endless, 1)).as("a second execution").isEmpty();
    second.admin().post("/api/runs/" + endless + "/cancel", "").expect(200);
    Await.until("the cancelled run to stop", () -> runsOn(first) == 0);

    long run = startRun(first, 12);
    Server runner =
        Stream.of(first, second).filter(node -> runsOn(node) == 1).findAny().orElseThrow();
    Server other = runner == first ? second : first;
    runner.kill();
    assertThat(other.admin().awaitRun(run).get("state").asString()).isEqualTo("DONE");
    assertThat(KillIT.steps(other.admin(), run, 1)).containsExactly("plan", "check", "store");
  }

  private static long startRun(Server node, int seconds) {
    Client api = node.admin();
    long run =
        api.post("/api/sites/rolls/runs", Map.of("moves", 100, "time-limit", seconds))
            .expect(202)
            .json()
            .get("id")
            .asLong();
    Await.until("its search", () -> KillIT.steps(api, run, 0).contains("plan"));
    return run;
  }

  @Test
  void thePlanStaysTrueThroughAShiftOnBothNodes() {
    bothUp();
    Shift.play(new ShiftOverHttp(first.admin(), second.admin()), 3, 1000);
    assertThat(Walk.play(new WalkOverHttp(first.admin(), second.admin()), 2, false, 300))
        .containsKeys("undo", "late export");
  }

  @Test
  void aReaderOfTheFeedSeesEachEventOnce() {
    bothUp();
    FeedRace.run(first.admin(), second.admin());
  }

  @Test
  void aScheduledDayIsPlannedOnce() {
    bothUp();
    ZonedDateTime soon = ZonedDateTime.now(ZoneOffset.UTC).plusSeconds(5);
    Client api = second.admin();
    api.importTables("tissue", Map.of("storage", Yard.STORAGE + soon.toLocalDate() + ",NEW,40\n"))
        .expect(200);
    api.send("PUT", SITE + "/settings", Map.of("zone", "UTC")).expect(200);
    api.send("PUT", SITE + "/schedules/assign", Map.of("time", soon.toLocalTime())).expect(200);
    Supplier<JsonNode> runs =
        () -> first.admin().get(SITE + "/runs?date=" + soon.toLocalDate()).json().get("items");
    Await.until("the scheduled run", () -> !runs.get().isEmpty());
    long run = api.awaitRun(runs.get().at("/0/id").asLong()).get("id").asLong();
    // A change of settings makes each node ask what is due.
    first.admin().send("PUT", SITE + "/settings", Map.of("staleHours", 30)).expect(200);
    api.send("PUT", SITE + "/settings", Map.of("staleHours", 31)).expect(200);
    assertThat(runs.get().findValuesAsString("state")).containsExactly("DONE");
    assertThat(api.get("/api/runs/" + run + "/executions").json().get("items")).hasSize(1);
  }

  @Test
  void competingReleasesOnDifferentNodesReserveAStackOnce() {
    bothUp();
    List<String> dates =
        LocalDate.parse("2020-04-01")
            .datesUntil(LocalDate.parse("2020-04-11"))
            .map(LocalDate::toString)
            .toList();
    first
        .admin()
        .importTables(
            "tissue",
            Map.of(
                "storage",
                Yard.STORAGE
                    + dates.stream().map(date -> date + ",NEW,40\n").collect(Collectors.joining())))
        .expect(200);
    List<Long> drafts =
        dates.stream()
            .map(
                date ->
                    first
                        .admin()
                        .run("tissue", Map.of("date", date, "method", "first-fit"))
                        .get("id")
                        .asLong())
            .toList();
    List<CompletableFuture<Integer>> statuses = new ArrayList<>();
    for (long draft : drafts) {
      Client api = (draft % 2 == 0 ? first : second).admin();
      statuses.add(
          CompletableFuture.supplyAsync(
              () -> api.post("/api/runs/" + draft + "/release", "").status(),
              task -> new Thread(task).start()));
    }
    assertThat(statuses.stream().map(CompletableFuture::join))
        .containsOnly(200, 409)
        .containsOnlyOnce(200);
    assertThat(second.admin().get(SITE + "/reservations").json().findValuesAsString("stack"))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  void bothRecoverByThemselvesWhenPostgresHasBeenAway() throws IOException {
    bothUp();
    long run = startRun(first, 4);
    String stock = first.admin().get(SITE + "/tables/stock").expect(200).text();
    Postgres.shared().stop();
    try {
      for (Server node : List.of(first, second)) {
        node.anonymous().get("/health").expect(503);
        assertThat(node.admin().get(SITE).expect(503).text()).contains("database");
      }
    } finally {
      Postgres.shared().start();
    }
    for (Server node : List.of(first, second)) {
      Await.until("its health", () -> node.anonymous().get("/health").status() == 200);
      assertThat(node.admin().get(SITE + "/tables/stock").text()).isEqualTo(stock);
    }
    assertThat(second.admin().awaitRun(run).get("state").asString()).isEqualTo("DONE");
    assertThat(first.admin().get("/api/runs/" + run + "/verify").json().get("problems")).isEmpty();
  }

  private static int runsOn(Server node) {
    String metric = "stackyard_node_runs ";
    return node.admin()
        .get("/api/metrics")
        .text()
        .lines()
        .filter(line -> line.startsWith(metric))
        .mapToInt(line -> Integer.parseInt(line.substring(metric.length())))
        .sum();
  }
}
