package io.stackyard.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Await;
import io.stackyard.testing.Client;
import io.stackyard.testing.Databases;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Kills a real server while it imports, runs and releases all at once. */
class KillIT {
  private static final String TISSUE = "/api/sites/tissue";

  @Test
  void whatWasAcknowledgedIsThereAndNothingIsHalfDone() throws IOException {
    try (Server server = Server.of("serve", Databases.folder()).start()) {
      Client api = server.admin();
      for (String site : List.of("tissue", "counted")) {
        api.importFolder(site, Path.of("samples", "tissue")).expect(200);
      }
      api.importFolder("rolls", Samples.of("rolls")).expect(200);
      String plan = "/api/runs/" + api.run("tissue", Map.of("date", Yard.MONDAY)).get("id");
      long run =
          api.post("/api/sites/rolls/runs", Map.of("moves", 100, "time-limit", 6))
              .json()
              .get("id")
              .asLong();

      AtomicInteger imports = new AtomicInteger();
      AtomicInteger turns = new AtomicInteger();
      CompletableFuture<Void> importing =
          untilKilled(imports, n -> api.importTables("counted", lists(n)));
      CompletableFuture<Void> releasing =
          untilKilled(turns, n -> api.post(plan + (n % 2 == 1 ? "/release" : "/withdraw"), ""));
      Await.until(
          "all three to be under way",
          () -> imports.get() > 1 && turns.get() > 1 && steps(api, run, 0).contains("plan"));
      server.kill();
      CompletableFuture.allOf(importing, releasing).join();
      Path leftOver = Files.writeString(server.data().resolve("work/1/left-over"), "");
      server.start();

      assertImportsAreWhole(api, imports.get());
      assertReleasesAreWhole(api, plan, turns.get());
      assertThat(api.awaitRun(run).get("state").asString()).isEqualTo("DONE");
      assertThat(steps(api, run, 1))
          .as("resumed on its frozen input")
          .containsExactly("plan", "check", "store");
      assertThat(api.get(plan + "/verify").json().get("problems")).isEmpty();
      assertThat(leftOver).doesNotExist();
    }
  }

  private static Map<String, String> lists(int number) {
    String list = Yard.STORAGE + "2027-01-04,MARK," + number + "\n";
    return Map.of("storage", list, "shipping", list);
  }

  private static void assertImportsAreWhole(Client api, int acknowledged) {
    List<String> marks =
        Stream.of("storage", "shipping")
            .flatMap(table -> api.get("/api/sites/counted/tables/" + table).text().lines())
            .filter(line -> line.contains("MARK"))
            .toList();
    assertThat(marks).hasSize(2).containsOnly(marks.get(0));
    assertThat(Integer.parseInt(marks.get(0).split(",")[2]))
        .isBetween(acknowledged, acknowledged + 1);
  }

  private static void assertReleasesAreWhole(Client api, String plan, int acknowledged) {
    int turns =
        (int)
            api.get(TISSUE + "/journal?limit=1000")
                .json()
                .get("items")
                .valueStream()
                .filter(
                    entry -> Set.of("release", "withdraw").contains(entry.get("action").asString()))
                .count();
    assertThat(turns).isBetween(acknowledged, acknowledged + 1);
    JsonNode run = api.get(plan).json();
    boolean released = turns % 2 == 1;
    assertThat(run.get("standing").asString()).isEqualTo(released ? "RELEASED" : "WITHDRAWN");
    assertThat(api.get(TISSUE + "/reservations?limit=1000").json().get("items"))
        .hasSize(released ? run.at("/result/sequences").findValues("stack").size() : 0);
  }

  static List<String> steps(Client api, long run, int execution) {
    return api.get("/api/runs/" + run + "/executions")
        .json()
        .at("/items/" + execution + "/steps")
        .findValuesAsString("name");
  }

  /** Sends request 1, 2 and so on, counting those that were acknowledged. */
  private static CompletableFuture<Void> untilKilled(
      AtomicInteger acknowledged, IntFunction<Client.Reply> request) {
    return CompletableFuture.runAsync(
        () -> {
          try {
            while (acknowledged.get() < 300) {
              request.apply(acknowledged.get() + 1).expect(200);
              acknowledged.incrementAndGet();
            }
          } catch (CompletionException killed) {
            assertThat(killed).hasCauseInstanceOf(IOException.class);
          }
        },
        task -> new Thread(task).start());
  }
}
