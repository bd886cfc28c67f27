package io.stackyard.stacks.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.testing.Client;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Twenty drivers book on two nodes, while a reader pages through the feed on each in turn. */
public final class FeedRace {
  private static final int WRITERS = 20;
  private static final int LOADS = 15;

  private FeedRace() {}

  public static void run(Client one, Client other) {
    String name = "race-" + UUID.randomUUID();
    String site = "/api/sites/" + name;
    one.importTables(
            name,
            Map.of(
                "stacks",
                "stack,block,position,department,capacity\nA1,A,1,North,4\n",
                "storage",
                Yard.STORAGE + Yard.MONDAY + ",P,1\n"))
        .expect(200);
    CompletableFuture<Void> writers =
        CompletableFuture.allOf(
            IntStream.range(0, WRITERS)
                .mapToObj(
                    writer ->
                        CompletableFuture.runAsync(
                            () ->
                                IntStream.range(0, LOADS)
                                    .forEach(
                                        load ->
                                            (writer % 2 == 0 ? one : other)
                                                .post(
                                                    site + "/put-aways",
                                                    Map.of(
                                                        "product",
                                                        "P",
                                                        "stack",
                                                        "side",
                                                        "pallet",
                                                        "W" + writer + "-" + load))
                                                .expect(200)),
                            task -> new Thread(task).start()))
                .toArray(CompletableFuture<?>[]::new));
    List<String> seen = new ArrayList<>();
    long after = 0;
    boolean more = true;
    for (int page = 0; more; page++) {
      boolean writing = !writers.isDone();
      JsonNode read =
          (page % 2 == 0 ? one : other)
              .get(site + "/events?limit=7&after=" + after)
              .expect(200)
              .json();
      read.findValues("pallets").forEach(pallets -> seen.add(pallets.get(0).asString()));
      after = read.get("next").asLong();
      more = writing || !read.get("items").isEmpty();
    }
    writers.join();
    assertThat(seen).hasSize(WRITERS * LOADS).doesNotHaveDuplicates();
  }
}
