package io.stackyard.benchmark.server;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.operation.DirectRuns;
import io.stackyard.operation.Imports;
import io.stackyard.operation.Releases;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.PaperConfirmations;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.reports.Trends;
import io.stackyard.store.Home;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Table;
import io.stackyard.tables.reader.DataSetReader;
import io.stackyard.testing.Application;
import io.stackyard.testing.Client;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Times Trends and Recall beside Today. They read the record by calendar days, so it is written
 * without a server, on a clock that passes through each day up to today.
 */
record RecordedYear(Arguments arguments) {
  void report(PrintStream out) {
    Path data = arguments.scratch().resolve("record");
    LocalDate last = LocalDate.now(ZoneId.systemDefault()).minusDays(1);
    LocalDate first = last.minusDays(arguments.whole("days") - 1);
    String site = write(data, first, last);
    try (Server server = Server.of("serve", data).start()) {
      Client browser = server.loggedIn("admin");
      String query =
          "?site=%s&date=%s&from=%s&batch=L%s"
              .formatted(site, last, first, first.plusDays(arguments.whole("days") / 2));
      ToDoubleFunction<String> time =
          page -> ServerSuite.millis(() -> browser.get("/" + page + query).expect(200));
      double today = time.applyAsDouble("today");
      double trends = time.applyAsDouble("trends");
      out.printf(
          "After the start, the first look at Today took %.0f ms, and that at Trends %.0f ms.%n%n",
          today, trends);
      MarkdownTable table = new MarkdownTable(out, "Median", "Today, ms", "The page, ms", "Ratio");
      for (String page : List.of("trends", "recall")) {
        Year.compare(table, "The page " + page, "today", page, time);
      }
      out.println();
    }
  }

  /** Each day stores the sample's first list as one batch, and ships as much. */
  private static String write(Path data, LocalDate first, LocalDate last) {
    DataSet sample = DataSetReader.read(Samples.of("stacks"), StackTables.SCHEMA);
    List<Demand> lines =
        DayMapping.list(sample, StackTables.STORAGE, DayMapping.firstDay(sample).orElseThrow());
    try (Application app = Application.on(Home.of(data, null))) {
      app.clock().set(first.atStartOfDay(ZoneId.systemDefault()).toInstant());
      Site site = app.site(Samples.of("stacks"));
      for (LocalDate day : first.datesUntil(last.plusDays(1)).toList()) {
        app.clock().set(site.startOf(day).plusSeconds(120));
        play(app, site, day, lines);
        // As the maintenance does after midnight.
        app.clock().set(site.startOf(day.plusDays(1)).plusSeconds(61));
        app.get(Trends.class).closeDays(site);
      }
      return site.name();
    }
  }

  private static void play(Application app, Site site, LocalDate day, List<Demand> lines) {
    List<List<String>> list =
        lines.stream()
            .map(line -> List.of(day.toString(), line.product(), "" + line.columns(), "L" + day))
            .toList();
    app.get(Imports.class)
        .take(site, Application.MANAGER, DataSet.of(List.of(Table.of(StackTables.STORAGE, list))));
    Run run =
        app.get(DirectRuns.class)
            .run(
                site, Application.MANAGER, new AssignPlanner(), Map.of("method", "first-fit"), day);
    app.get(Releases.class).release(run, Application.MANAGER);
    app.get(PaperConfirmations.class).confirmAll(run, Sender.of("driver"));
    lines.forEach(
        line ->
            app.get(Bookings.class)
                .ship(
                    site,
                    Sender.of("driver").under("note " + day),
                    line.product(),
                    line.columns(),
                    null));
  }
}
