package io.stackyard.benchmark.server;

import static java.util.Objects.requireNonNull;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Location;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.reader.DataSetReader;
import io.stackyard.testing.Client;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import tools.jackson.databind.JsonNode;

/** A day in which every pallet has a code, and comes and goes by itself over HTTP. */
record SinglePallets(Server server, Arguments arguments, String name) {

  private static final int TRUCK = 33;
  private static final int HUNDRED = 100;

  /**
   * The same day at another site first warms the server, or the early hundred would be the slow
   * one.
   */
  static void report(Server server, Arguments arguments, PrintStream out) {
    new SinglePallets(server, arguments, "warm-up")
        .play(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    new SinglePallets(server, arguments, "pallets").play(out);
  }

  private String site() {
    return "/api/sites/" + name;
  }

  private void play(PrintStream out) {
    Path folder = arguments.cases().isEmpty() ? Samples.of("stacks") : arguments.cases().get(0);
    DataSet data = DataSetReader.read(folder, StackTables.SCHEMA);
    LocalDate date = DayMapping.firstDay(data).orElseThrow();
    List<Demand> lines = DayMapping.list(data, StackTables.STORAGE, date);
    Client api = server.admin();
    api.importFolder(name + "-lots", folder).expect(200);
    api.importFolder(name, folder).expect(200);
    Map<String, String> tables = Map.of("stock", coded(data), "shipping", trucks(lines, date));
    out.printf(
        "Importing %d pallets took %.0f ms, and again %.0f ms.%n%n",
        requireNonNull(tables.get("stock")).lines().count() - 1,
        ServerSuite.millis(() -> api.importTables(name, tables).expect(200)),
        ServerSuite.millis(() -> api.importTables(name, tables).expect(200)));
    MarkdownTable table = new MarkdownTable(out, "Median", "Baseline, ms", "This, ms", "Ratio");
    Map<String, Object> order = Map.of("date", date, "method", "first-fit");
    Year.compare(
        table,
        "A run on pallets, against one on lots",
        name + "-lots",
        name,
        site -> ServerSuite.millis(() -> api.run(site, order)));
    api.post(
            "/api/runs/"
                + api.run(name, Map.of("date", date, "timeLimit", 2)).get("id")
                + "/release",
            "")
        .expect(200);
    Client browser = server.loggedIn("admin");
    String today = "/today?site=" + name + "&date=" + date;
    int last = (lines.stream().mapToInt(Demand::columns).sum() - 1) / TRUCK;
    Year.compare(
        table,
        "The last truck's pick list, against Today",
        today,
        site() + "/deliveries/D" + last,
        path ->
            ServerSuite.millis(() -> (path.equals(today) ? browser : api).get(path).expect(200)));
    Year.compare(
        table,
        "The page Deliveries, against Today",
        today,
        "/deliveries?site=" + name + "&date=" + date,
        path -> ServerSuite.millis(() -> browser.get(path).expect(200)));
    row(table, "put-aways", putAway(api, lines, date));
    row(table, "shipments", ship(api, last));
    out.println();
  }

  private static void row(MarkdownTable table, String what, List<Double> times) {
    int warm = Math.min(5 * HUNDRED, times.size() / 2);
    double early = ServerSuite.percentile(times.subList(warm, warm + HUNDRED), 50);
    double late = ServerSuite.percentile(times.subList(times.size() - HUNDRED, times.size()), 50);
    table.row(
        "The last hundred of " + times.size() + " " + what + ", against an early one",
        early,
        late,
        late / early);
  }

  private static String coded(DataSet data) {
    StringBuilder csv = new StringBuilder("stack,product,received,pallet\n");
    for (Row row : data.rows(StackTables.STOCK)) {
      for (int i = 0; i < row.whole("columns"); i++) {
        csv.append(
            "%s,%s,%s,S%d-%d\n"
                .formatted(
                    row.text("stack"), row.text("product"), row.text("received"), row.number(), i));
      }
    }
    return csv.toString();
  }

  /** As much leaves as arrives. */
  private static String trucks(List<Demand> lines, LocalDate date) {
    StringBuilder csv = new StringBuilder("date,product,columns,delivery\n");
    int loaded = 0;
    for (Demand line : lines) {
      for (int i = 0; i < line.columns(); i++) {
        csv.append("%s,%s,1,D%d\n".formatted(date, line.product(), loaded++ / TRUCK));
      }
    }
    return csv.toString();
  }

  /** The products come from their lines at the same time, so both hundreds have the same mix. */
  private List<Double> putAway(Client api, List<Demand> lines, LocalDate date) {
    List<String> loads = new ArrayList<>();
    lines.forEach(line -> loads.addAll(Collections.nCopies(line.columns(), line.product())));
    Collections.shuffle(loads, new Random(1));
    List<Double> times = new ArrayList<>();
    for (String product : loads) {
      String stack =
          api.get(site() + "/next-stack?product=" + product + "&date=" + date)
              .expect(200)
              .json()
              .get("stack")
              .asString();
      Map<String, Object> load =
          Map.of(
              "product",
              product,
              "stack",
              stack,
              "date",
              date,
              "pallet",
              "N" + times.size(),
              "reference",
              "in " + times.size());
      times.add(ServerSuite.millis(() -> api.post(site() + "/put-aways", load).expect(200)));
    }
    return times;
  }

  private List<Double> ship(Client api, int lastTruck) {
    Map<String, Deque<String>> pallets = new HashMap<>();
    for (String line : api.get(site() + "/tables/stock").text().lines().skip(1).toList()) {
      String[] cells = line.split(",");
      pallets
          .computeIfAbsent(Location.of(cells[0]) + " " + cells[1], unseen -> new ArrayDeque<>())
          .push(cells[cells.length - 1]);
    }
    List<Double> times = new ArrayList<>();
    for (int truck = 0; truck <= lastTruck; truck++) {
      for (JsonNode line : api.get(site() + "/deliveries/D" + truck).json().get("lines")) {
        for (JsonNode pick : line.get("picks")) {
          for (int i = 0; i < pick.get("columns").asInt(); i++) {
            String pallet =
                requireNonNull(
                        pallets.get(
                            pick.get("stack").asString() + " " + line.get("product").asString()))
                    .pop();
            Map<String, String> shipment =
                Map.of("pallet", pallet, "delivery", "D" + truck, "reference", pallet);
            times.add(
                ServerSuite.millis(() -> api.post(site() + "/shipments", shipment).expect(200)));
          }
        }
      }
    }
    return times;
  }
}
