package io.stackyard.benchmark.server;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Client;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** A made-up site of 300 stacks, where 20 drivers put away a product each, column by column. */
final class LoadedYard {
  static final int LOADS_A_DAY = 1000;
  private static final int DRIVERS = 20;
  private static final int STACKS = 300;
  private static final int LISTED_PRODUCTS = 500;
  private static final String LIST = "date,product,columns\n";
  private static final String NO_STOCK = "stack,product,columns,received\n";

  private final Client api;
  private final String name;
  private LocalDate date = LocalDate.now();

  LoadedYard(Client api, String name) {
    this.api = api;
    this.name = name;
    String stacks =
        IntStream.range(0, STACKS)
            .mapToObj(i -> "S%d,B%d,%d,North,8\n".formatted(i, i / 30, 1 + i % 30))
            .collect(joining());
    api.importTables(
            name,
            Map.of(
                "stacks",
                "stack,block,position,department,capacity\n" + stacks,
                "stock",
                NO_STOCK,
                "storage",
                LIST))
        .expect(200);
  }

  /** Adds that many rows of past days, half to the storage lists and half to the shipping lists. */
  void addLists(int rows) {
    String list =
        IntStream.range(0, rows / 2)
            .mapToObj(
                i -> date.minusDays(1 + i / LISTED_PRODUCTS) + ",P" + i % LISTED_PRODUCTS + ",3\n")
            .collect(joining("", LIST, ""));
    api.importTables(name, Map.of("storage", list)).expect(200);
    api.importTables(name, Map.of("shipping", list)).expect(200);
  }

  /** Empties the stacks, releases the next day's plan, and returns what its drivers will do. */
  Runnable nextDay() {
    date = date.plusDays(1);
    String list =
        IntStream.range(0, DRIVERS)
            .mapToObj(i -> date + ",P" + i + "," + LOADS_A_DAY / DRIVERS + "\n")
            .collect(joining("", LIST, ""));
    api.importTables(name, Map.of("stock", NO_STOCK, "storage", list)).expect(200);
    JsonNode run = api.run(name, Map.of("date", date, "method", "first-fit"));
    api.post("/api/runs/" + run.get("id") + "/release", "").expect(200);
    List<JsonNode> products = progress().get("products").valueStream().toList();
    return () ->
        products.stream()
            .map(
                product ->
                    CompletableFuture.runAsync(
                        () -> putAway(product), task -> new Thread(task).start()))
            .toList()
            .forEach(CompletableFuture::join);
  }

  void assertDayIsDone() {
    assertThat(progress().get("putAway").asInt()).isEqualTo(LOADS_A_DAY);
  }

  private JsonNode progress() {
    return api.get("/api/sites/" + name + "/progress/" + date).expect(200).json();
  }

  private void putAway(JsonNode product) {
    List<JsonNode> stacks = new ArrayList<>();
    product
        .get("stacks")
        .forEach(
            each ->
                stacks.addAll(Collections.nCopies(each.get("columns").asInt(), each.get("stack"))));
    for (JsonNode stack : stacks) {
      Map<String, Object> load =
          Map.of(
              "product",
              product.get("product"),
              "stack",
              stack,
              "columns",
              1,
              "date",
              date,
              "reference",
              UUID.randomUUID());
      api.post("/api/sites/" + name + "/put-aways", load).expect(200);
    }
  }
}
