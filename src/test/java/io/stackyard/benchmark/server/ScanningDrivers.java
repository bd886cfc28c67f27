package io.stackyard.benchmark.server;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.operation.DriverPass;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Demand;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.reader.DataSetReader;
import io.stackyard.testing.Client;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import io.stackyard.web.Address;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;

/**
 * Drivers who scan at the same time, each with the requests that the handheld sends between a scan
 * and its next instruction.
 */
record ScanningDrivers(Server server, Arguments arguments) {
  private static final String SITE = "/api/sites/scans";

  /** A driver fetches a pallet every two minutes, so this is far busier than a real floor. */
  private static final int PAUSE_MILLIS = 500;

  private static final int WARM_UP = 10;

  private record Times(Queue<Double> pallet, Queue<Double> stack) {
    Times() {
      this(new ConcurrentLinkedQueue<>(), new ConcurrentLinkedQueue<>());
    }
  }

  void report(PrintStream out) {
    Path folder = arguments.cases().isEmpty() ? Samples.of("stacks") : arguments.cases().get(0);
    DataSet data = DataSetReader.read(folder, StackTables.SCHEMA);
    LocalDate date = DayMapping.firstDay(data).orElseThrow();
    Client api = server.admin();
    api.importFolder("scans", folder).expect(200);
    api.post(
            "/api/runs/"
                + api.run("scans", Map.of("date", date, "timeLimit", 2)).get("id")
                + "/release",
            "")
        .expect(200);
    List<Demand> lines = DayMapping.list(data, StackTables.STORAGE, date);
    List<String> loads = new ArrayList<>();
    lines.forEach(line -> loads.addAll(Collections.nCopies(line.columns(), line.product())));
    Collections.shuffle(loads, new Random(1));
    Queue<String> left = new ConcurrentLinkedQueue<>(loads);
    Client device =
        server
            .loggedIn("admin")
            .with(DriverPass.HEADER, new DriverPass("admin", "scans", 0, "own").text());
    int drivers = arguments.whole("drivers");
    int each = loads.size() / (drivers + 1) - WARM_UP;
    drive(device, left, drivers, WARM_UP);
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Drivers",
            "Pallet scanned, ms",
            "95th percentile",
            "Stack scanned, ms",
            "95th percentile");
    for (int count : List.of(1, drivers)) {
      Times times = drive(device, left, count, Math.min(each, 30));
      table.row(
          count,
          ServerSuite.percentile(times.pallet, 50),
          ServerSuite.percentile(times.pallet, 95),
          ServerSuite.percentile(times.stack, 50),
          ServerSuite.percentile(times.stack, 95));
    }
    out.println();
  }

  private static Times drive(Client device, Queue<String> left, int drivers, int pallets) {
    Times times = new Times();
    ExecutorService floor = Executors.newFixedThreadPool(drivers);
    try {
      IntStream.range(0, drivers)
          .mapToObj(
              driver ->
                  CompletableFuture.runAsync(
                      () -> {
                        Random pauses = new Random(driver);
                        IntStream.range(0, pallets)
                            .forEach(i -> putAway(device, left.remove(), pauses, times));
                      },
                      floor))
          .toList()
          .forEach(CompletableFuture::join);
    } finally {
      floor.shutdown();
    }
    return times;
  }

  private static void putAway(Client device, String product, Random pauses, Times times) {
    StringBuilder stack = new StringBuilder();
    LockSupport.parkNanos(pauses.nextInt(2 * PAUSE_MILLIS) * 1_000_000L);
    times.pallet.add(
        ServerSuite.millis(
            () -> {
              device.get(SITE + "/scans?code=" + Address.encoded(product)).expect(200);
              stack.append(
                  device
                      .get(SITE + "/next-stack?product=" + Address.encoded(product))
                      .expect(200)
                      .json()
                      .get("stack")
                      .asString());
            }));
    LockSupport.parkNanos(pauses.nextInt(2 * PAUSE_MILLIS) * 1_000_000L);
    times.stack.add(
        ServerSuite.millis(
            () -> {
              device.get(SITE + "/scans?code=" + Address.encoded(stack.toString())).expect(200);
              // Another driver may have filled the stack meanwhile, and that refusal is an answer
              // too.
              Client.Reply booked =
                  device.post(
                      SITE + "/put-aways",
                      Map.of(
                          "product",
                          product,
                          "stack",
                          stack.toString(),
                          "columns",
                          1,
                          "reference",
                          UUID.randomUUID()));
              Assertions.assertThat(booked.status()).isIn(200, 409);
              device.get(SITE + "/arrivals").expect(200);
            }));
  }
}
