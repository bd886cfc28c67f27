package io.stackyard.stacks.api;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.operation.Yard;
import io.stackyard.stacks.book.Walked;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Stack;
import io.stackyard.testing.Client;
import java.lang.annotation.Target;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** A walk's warehouse behind the routes. Each call goes to any of the nodes. */
public final class WalkOverHttp implements Walked {
  private final String name = "walk-" + UUID.randomUUID();
  private final String site = "/api/sites/" + name;
  private final List<Client> nodes;
  private final Random turn = new Random(0);
  private long run;
  private int steps;

  public WalkOverHttp(Client... nodes) {
    this.nodes = List.of(nodes);
  }

  private Client api() {
    return nodes.get(turn.nextInt(nodes.size()));
  }

  @Override
  public void open(List<Stack> stacks, boolean mixBatches, List<Demand> list) {
    String date = LocalDate.now(ZoneId.systemDefault()).toString();
    api()
        .importTables(
            name,
            Map.of(
                "stacks",
                    stacks.stream()
                        .map(
                            each ->
                                "%s,%s,%s,North,%s\n"
                                    .formatted(
                                        each.name(),
                                        each.block(),
                                        each.position(),
                                        each.capacity()))
                        .collect(joining("", "stack,block,position,department,capacity\n", "")),
                "settings", "setting,value\nmix_batches," + (mixBatches ? "yes" : "no") + "\n",
                "storage",
                    list.stream()
                        .map(line -> date + "," + line.product() + "," + line.columns() + "\n")
                        .collect(joining("", Yard.STORAGE, ""))))
        .expect(200);
    run = api().run(name, Map.of("iterations", 200)).get("id").asLong();
    api().post("/api/runs/" + run + "/release", "").expect(200);
  }

  @Override
  public Instant now() {
    return Instant.now();
  }

  /** The ledger says what the answer's entry has booked. */
  private Optional<Booked> book(String route, Map<String, ?> fields) {
    Client.Reply reply = api().post(site + "/" + route, fields);
    if (reply.status() == 409) {
      return Optional.empty();
    }
    assertThat(reply.expect(200).json().get("repeated").asBoolean()).isFalse();
    long entry = reply.json().at("/entry/id").asLong();
    return Optional.of(
        new Booked(
            entry,
            items("ledger")
                .filter(item -> item.at("/entry/id").asLong() == entry)
                .collect(
                    toMap(
                        item -> item.at("/movement/place").asString(),
                        item -> item.at("/movement/columns").asInt(),
                        Integer::sum))));
  }

  private Stream<JsonNode> items(String list) {
    return api().get(site + "/" + list).expect(200).json().get("items").valueStream();
  }

  @Override
  public Optional<Booked> putAway(String product, String place, int columns, Batch batch) {
    Map<String, Object> load =
        new HashMap<>(
            Map.of("product", product, "stack", place, "columns", columns, "batch", batch.code()));
    load.put("expires", batch.expires());
    return book("put-aways", load);
  }

  @Override
  public Optional<Booked> ship(String product, int columns, @Nullable String place) {
    return book(
        "shipments",
        Map.of("product", product, "columns", columns, "stack", Objects.toString(place, "")));
  }

  @Override
  public Optional<Booked> move(String product, String from, String to, int columns) {
    return book("moves", Map.of("product", product, "from", from, "to", to, "columns", columns));
  }

  @Override
  public Optional<Booked> count(String product, String place, int columns) {
    return book("counts", Map.of("product", product, "stack", place, "columns", columns));
  }

  @Override
  public Optional<Booked> undo(long entry) {
    return book("reversals", Map.of("entry", entry));
  }

  @Override
  public Optional<Long> hold(String product, String batch, String place) {
    return Optional.of(
        api()
            .post(
                site + "/holds",
                Map.of("product", product, "batch", batch, "stack", place, "reason", "made up"))
            .expect(200)
            .json()
            .get("id")
            .asLong());
  }

  @Override
  public void lift(long hold) {
    api().send("DELETE", site + "/holds/" + hold, "application/json", new byte[0]).expect(204);
  }

  @Override
  public List<Long> holds() {
    return items("holds").map(hold -> hold.get("id").asLong()).toList();
  }

  @Override
  public boolean rename(String from, String to) {
    return false;
  }

  @Override
  public boolean take(
      List<List<String>> rows, Set<StackColumn> lacking, @Nullable Instant takenAt) {
    List<String> headers = StackTables.STOCK.headers();
    List<Integer> sent =
        IntStream.range(0, headers.indexOf(StackColumn.PALLET.spelling()))
            .boxed()
            .filter(
                i -> lacking.stream().noneMatch(column -> column.spelling().equals(headers.get(i))))
            .toList();
    String csv =
        Stream.concat(Stream.of(headers), rows.stream())
            .map(row -> sent.stream().map(row::get).collect(joining(",", "", "\n")))
            .collect(joining());
    Client.Reply reply =
        api()
            .importTables(
                name,
                Map.of("stock", csv),
                "?confirm=true" + (takenAt == null ? "" : "&takenAt=" + takenAt));
    if (reply.status() == 409) {
      assertThat(reply.json().get("bookings")).as(reply.text()).isNotEmpty();
      return false;
    }
    return reply.expect(200).status() == 200;
  }

  @Override
  public Target next(String product, Batch batch) {
    JsonNode next =
        api()
            .get(site + "/next-stack?product=" + product + "&batch=" + batch.code())
            .expect(200)
            .json();
    return new Target(next.get("stack").asString(), next.get("columns").asInt());
  }

  @Override
  public List<List<String>> stock() {
    List<List<String>> lines =
        api()
            .get(site + "/tables/stock")
            .expect(200)
            .text()
            .replace("\uFEFF", "")
            .lines()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    return lines.stream()
        .skip(1)
        .map(
            row ->
                StackTables.STOCK.headers().stream()
                    .map(lines.get(0)::indexOf)
                    .map(at -> at < 0 ? "" : row.get(at))
                    .toList())
        .toList();
  }

  @Override
  public void check() {
    if (++steps % 50 == 0) {
      assertThat(items("alerts"))
          .noneMatch(alert -> alert.get("kind").asString().equals("BROKEN_PLAN"));
      long last = items("runs").findFirst().orElseThrow().get("id").asLong();
      for (long id : List.of(run, last)) {
        assertThat(api().get("/api/runs/" + id + "/verify").expect(200).json().get("problems"))
            .isEmpty();
      }
    }
  }
}
