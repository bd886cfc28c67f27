package io.stackyard.benchmark.server;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Json;
import io.stackyard.samples.tissue.TissueMill;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Storing;
import io.stackyard.store.Movement;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import io.stackyard.testing.Client;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** A site that lives through its days over HTTP: import, plan, release and confirm. */
final class PlayedSite {
  private final Client api;
  private final String name;
  private final DataSet mill;
  private final Layout layout;
  private final Map<List<String>, Integer> ledger = new HashMap<>();
  private Stock stock;
  private long lastEntry;
  private LocalDate date = TissueMill.FIRST_DATE.minusDays(1);

  PlayedSite(Client api, String name, DataSet mill) {
    this.api = api;
    this.name = name;
    this.mill = mill.with(inBatches(mill.table(StackTables.STORAGE)));
    layout = WarehouseMapping.layout(mill);
    stock = WarehouseMapping.stock(mill, layout);
    Map<String, String> tables = new HashMap<>();
    mill.tables()
        .forEach(
            (table, rows) ->
                tables.put(
                    table,
                    ServerSuite.csv(
                        rows.spec().datedBy() == null ? rows : Table.of(rows.spec(), List.of()))));
    api.importTables(name, tables).expect(200);
  }

  /** All that one day makes is one batch, which is as large as a recall gets. */
  private static Table inBatches(Table storage) {
    return new Table(
        storage.spec(),
        storage.rows().stream()
            .map(row -> row.with(StackColumn.BATCH, "L" + row.text(StackColumn.DATE)))
            .toList());
  }

  /** Imports the next day's lists, and the count that the night's shipping has left. */
  void beginDay() {
    List<Demand> shipped = DayMapping.list(mill, StackTables.SHIPPING, date);
    shipped.forEach(this::ship);
    date = date.plusDays(1);
    api.importTables(
            name,
            Map.of(
                "stock",
                ServerSuite.csv(WarehouseMapping.table(stock.lots(), layout)),
                "storage",
                list(StackTables.STORAGE),
                "shipping",
                list(StackTables.SHIPPING)))
        .expect(200);
  }

  void playDay() {
    beginDay();
    JsonNode run = plan();
    api.post("/api/runs/" + run.get("id") + "/release", "").expect(200);
    api.post("/api/runs/" + run.get("id") + "/put-aways", "").expect(200);
    List<Lot> stored =
        Storing.after(
                stock,
                layout,
                Json.MAPPER.treeToValue(run.get("result"), Plan.class),
                DayMapping.list(mill, StackTables.STORAGE, date),
                date)
            .lots();
    stock = new Stock(stored.stream().filter(lot -> !lot.place().isSide()).toList());
    assertLedgerBalances();
  }

  /** A fixed, small effort, so that the time shows the work around the planner. */
  JsonNode plan() {
    JsonNode run = api.run(name, Map.of("date", date, "time-limit", 0.05));
    assertThat(run.get("state").asString()).as(run.get("error").toString()).isEqualTo("DONE");
    return run;
  }

  String address(String page) {
    return "/" + page + "?site=" + name + "&date=" + date;
  }

  private void ship(Demand order) {
    List<Lot> lots = new ArrayList<>(stock.lots());
    int left = order.columns();
    for (Lot lot : stock.pickOrder(order.product())) {
      int taken = Math.min(left, lot.columns());
      lots.set(lots.indexOf(lot), lot.withColumns(lot.columns() - taken));
      left -= taken;
    }
    stock = new Stock(lots);
  }

  private String list(TableSpec spec) {
    return ServerSuite.csv(
        new Table(
            spec,
            mill.rows(spec).stream()
                .filter(row -> row.text("date").equals(date.toString()))
                .toList()));
  }

  /** The server's movements, added up here, must give the stock that was worked out here. */
  private void assertLedgerBalances() {
    long seen = lastEntry;
    boolean more = true;
    for (int offset = 0; more; offset += 400) {
      JsonNode page =
          api.get("/api/sites/" + name + "/ledger?limit=400&offset=" + offset).expect(200).json();
      more = !page.get("next").isNull();
      for (JsonNode booking : page.get("items")) {
        long entry = booking.at("/entry/id").asLong();
        Movement moved = Json.MAPPER.treeToValue(booking.get("movement"), Movement.class);
        more &= entry > seen;
        if (entry > seen) {
          ledger.merge(
              List.of(moved.place(), moved.product()),
              moved.columns(),
              (a, b) -> a + b == 0 ? null : a + b);
          lastEntry = Math.max(lastEntry, entry);
        }
      }
    }
    Map<List<String>, Integer> held = new HashMap<>();
    stock
        .lots()
        .forEach(
            lot ->
                held.put(
                    List.of(layout.location(lot.place()).toString(), lot.product()),
                    lot.columns()));
    assertThat(ledger).as("the ledger on " + date).isEqualTo(held);
  }
}
