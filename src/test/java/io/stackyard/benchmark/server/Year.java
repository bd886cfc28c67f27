package io.stackyard.benchmark.server;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.samples.tissue.TissueMill;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.store.Home;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.reader.DataSetReader;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import tools.jackson.databind.JsonNode;

/** Plays a year, and times its last day beside the fifth day of another site, turn by turn. */
record Year(Server server, Arguments arguments) {
  private static final int YOUNG = 5;
  private static final int TURNS = 21;

  void report(PrintStream out) throws IOException {
    int days = arguments.whole("days");
    Path folder = TissueMill.SAMPLE.withDays(days).write(arguments.scratch().resolve("year"));
    DataSet mill = DataSetReader.read(folder, StackTables.SCHEMA);
    PlayedSite old = played("old", mill, days);
    double megabytes = Files.size(Home.of(server.data(), null).file()) / 1e6;
    double backup = server.admin().get("/api/backup").expect(200).bytes().length / 1e6;
    PlayedSite young = played("young", mill, YOUNG);

    MarkdownTable table =
        new MarkdownTable(
            out, "Median of " + TURNS, "Day " + YOUNG + ", ms", "Day " + days + ", ms", "Ratio");
    compare(table, "A run", young, old, site -> duration(site.plan()));
    Client browser = server.loggedIn("admin");
    for (String page : arguments.list("pages")) {
      compare(
          table,
          "The page " + page,
          young,
          old,
          site -> ServerSuite.millis(() -> browser.get(site.address(page)).expect(200)));
    }
    out.printf(
        "%nThe ledger balanced on each day. The H2 file had %.0f MB, and its backup %.1f MB.%n%n",
        megabytes, backup);
  }

  private PlayedSite played(String name, DataSet mill, int days) {
    PlayedSite site = new PlayedSite(server.admin(), name, mill);
    for (int day = 1; day < days; day++) {
      site.playDay();
    }
    site.beginDay();
    return site;
  }

  private static double duration(JsonNode run) {
    return Duration.between(
                Instant.parse(run.get("requestedAt").asString()),
                Instant.parse(run.get("finishedAt").asString()))
            .toNanos()
        / 1e6;
  }

  static <T> void compare(
      MarkdownTable table, String what, T baseline, T other, ToDoubleFunction<T> time) {
    List<Double> early = new ArrayList<>();
    List<Double> late = new ArrayList<>();
    for (int turn = 0; turn < TURNS; turn++) {
      early.add(time.applyAsDouble(baseline));
      late.add(time.applyAsDouble(other));
    }
    double first = ServerSuite.percentile(early, 50);
    double last = ServerSuite.percentile(late, 50);
    table.row(what, Math.round(first), Math.round(last), last / first);
  }
}
