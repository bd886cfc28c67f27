package io.stackyard.stacks.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Json;
import io.stackyard.operation.Audit;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.operation.Shift;
import io.stackyard.stacks.operation.ShiftSite;
import io.stackyard.stacks.operation.books.Reservation;
import io.stackyard.stacks.operation.plans.DayProgress;
import io.stackyard.testing.Client;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.UUID;

/** A shift's site behind the routes. Each call goes to any of the nodes. */
public final class ShiftOverHttp implements ShiftSite {
  private final String name = "shift-" + UUID.randomUUID();
  private final String site = "/api/sites/" + name;
  private final List<Client> nodes;
  private final Random turn = new Random(0);

  public ShiftOverHttp(Client... nodes) {
    this.nodes = List.of(nodes);
  }

  private Client api() {
    return nodes.get(turn.nextInt(nodes.size()));
  }

  @Override
  public void take(Map<String, String> tables) {
    api().importTables(name, tables).expect(200);
  }

  @Override
  public long release(Map<String, String> options) {
    long run = api().run(name, options).get("id").asLong();
    api().post("/api/runs/" + run + "/release", "").expect(200);
    return run;
  }

  @Override
  public String nextStack(String product) {
    return api()
        .get(site + "/next-stack?product=" + product)
        .expect(200)
        .json()
        .get("stack")
        .asString();
  }

  @Override
  public OptionalLong putAway(String product, String stack, int columns, String reference) {
    Client.Reply reply =
        api()
            .post(
                site + "/put-aways",
                Map.of(
                    "product",
                    product,
                    "stack",
                    stack,
                    "columns",
                    columns,
                    "reference",
                    reference));
    return reply.status() == 409
        ? OptionalLong.empty()
        : OptionalLong.of(reply.expect(200).json().at("/entry/id").asLong());
  }

  @Override
  public boolean reverse(long entry) {
    int status = api().post(site + "/reversals", Map.of("entry", entry)).status();
    assertThat(status).isIn(200, 409);
    return status == 200;
  }

  @Override
  public void count(String stack, String product, int columns) {
    api()
        .post(site + "/counts", Map.of("stack", stack, "product", product, "columns", columns))
        .expect(200);
  }

  @Override
  public void block(String stack) {
    api().post(site + "/unusable-stacks", Map.of("stack", stack)).expect(200);
  }

  @Override
  public List<String> stock() {
    return api()
        .get(site + "/tables/stock")
        .expect(200)
        .text()
        .lines()
        .skip(1)
        .map(line -> line.split(","))
        .map(row -> Location.of(row[0]) + " " + row[1] + " " + row[2])
        .toList();
  }

  @Override
  public List<Reservation> reservations() {
    String items =
        api().get(site + "/reservations?limit=1000").expect(200).json().get("items").toString();
    return List.of(Json.read(items, Reservation[].class));
  }

  @Override
  public DayProgress.DaySummary progress() {
    return Json.read(
        api().get(site + "/progress/" + Shift.DATE).expect(200).text(),
        DayProgress.DaySummary.class);
  }

  @Override
  public List<String> problemsOf(long run) {
    return Json.read(
            api().get("/api/runs/" + run + "/verify").expect(200).text(), Audit.Verdict.class)
        .problems();
  }
}
