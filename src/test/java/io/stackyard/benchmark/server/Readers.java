package io.stackyard.benchmark.server;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.samples.tissue.TissueMill;
import io.stackyard.testing.Await;
import io.stackyard.testing.Client;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Many people reading at once, first on an idle server and then while a run takes every core. */
record Readers(Server server, Arguments arguments) {
  private static final Duration THINKING = Duration.ofMillis(1000);

  private record Load(Collection<Double> millis, AtomicInteger errors) {}

  void report(PrintStream out) throws IOException {
    Client api = server.admin();
    api.importFolder("read", Path.of("samples", "tissue")).expect(200);
    api.importFolder("busy", Samples.of("rolls")).expect(200);
    List<String> paths =
        new ArrayList<>(
            List.of(
                "/api/sites/read/tables/stock",
                "/api/runs/" + api.run("read", Map.of()).get("id")));
    arguments
        .list("pages")
        .forEach(page -> paths.add("/" + page + "?site=read&date=" + TissueMill.FIRST_DATE));
    List<Client> readers =
        Stream.generate(() -> server.loggedIn("admin")).limit(arguments.whole("readers")).toList();

    load(readers, paths);
    MarkdownTable table =
        new MarkdownTable(
            out,
            readers.size() + " readers",
            "Requests",
            "Errors",
            "Median, ms",
            "95th percentile, ms");
    row(table, "No run", load(readers, paths));
    String run =
        "/api/runs/"
            + api.post("/api/sites/busy/runs", Map.of("moves", 100, "time-limit", 3600))
                .expect(202)
                .json()
                .get("id");
    Await.until("the run to search", () -> api.get(run).json().path("progress").isObject());
    row(table, "During a run", load(readers, paths));
    api.post(run + "/cancel", "").expect(200);
    out.println();
  }

  private static void row(MarkdownTable table, String when, Load load) {
    table.row(
        when,
        load.millis().size(),
        load.errors().get(),
        Math.round(ServerSuite.percentile(load.millis(), 50)),
        Math.round(ServerSuite.percentile(load.millis(), 95)));
  }

  private Load load(List<Client> readers, List<String> paths) {
    Load load = new Load(new ConcurrentLinkedQueue<>(), new AtomicInteger());
    long end = System.nanoTime() + Duration.ofSeconds(arguments.whole("seconds")).toNanos();
    IntStream.range(0, readers.size())
        .mapToObj(
            i ->
                CompletableFuture.runAsync(
                    () -> read(readers.get(i), paths, new Random(i), end, load),
                    task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
    return load;
  }

  private static void read(Client reader, List<String> paths, Random random, long end, Load load) {
    while (System.nanoTime() < end) {
      LockSupport.parkNanos(random.nextLong(2 * THINKING.toNanos()));
      String path = paths.get(random.nextInt(paths.size()));
      load.millis()
          .add(
              ServerSuite.millis(
                  () -> load.errors().addAndGet(reader.get(path).status() == 200 ? 0 : 1)));
    }
  }
}
