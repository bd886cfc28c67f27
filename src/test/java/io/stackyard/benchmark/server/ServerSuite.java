package io.stackyard.benchmark.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.benchmark.Suite;
import io.stackyard.benchmark.Usage;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
import io.stackyard.tables.Table;
import io.stackyard.testing.Await;
import io.stackyard.testing.Server;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * A real server over a year of days, under many readers, with many sites in one night, and with
 * many bookings.
 */
public final class ServerSuite implements Suite {
  private static final int STARTS = 4;

  @Override
  public Map<String, String> options() {
    return Map.of(
        "parts", "start,year,readers,sites,record,lists,loads,pallets,scans,chain",
        "chain-days", "100",
        "drivers", "20",
        "loads", "100000",
        "rows", "500000",
        "days", "365",
        "readers", "50",
        "seconds", "15",
        "sites", "100",
        "pages", "today,map,stock");
  }

  @Override
  public void run(Arguments arguments, PrintStream out) throws IOException {
    List<String> parts = arguments.list("parts");
    if (parts.contains("start")) {
      starts(arguments.scratch().resolve("starts"), out);
    }
    if (!Collections.disjoint(parts, List.of("year", "readers", "sites"))) {
      daily(parts, arguments, out);
    }
    if (parts.contains("record")) {
      new RecordedYear(arguments).report(out);
    }
    if (parts.contains("chain")) {
      new LongChain(arguments).report(out);
    }
    if (parts.contains("pallets")) {
      try (Server server = fresh(arguments, "pallets")) {
        SinglePallets.report(server, arguments, out);
      }
    }
    if (parts.contains("scans")) {
      try (Server server = fresh(arguments, "scans")) {
        new ScanningDrivers(server, arguments).report(out);
      }
    }
    if (parts.contains("lists")) {
      try (Server server = fresh(arguments, "lists")) {
        new SingleLoads(server, arguments).reportLists(out);
      }
    }
    if (parts.contains("loads")) {
      try (Server server = fresh(arguments, "loads")) {
        new SingleLoads(server, arguments).reportHistory(out);
      }
    }
  }

  private static void daily(List<String> parts, Arguments arguments, PrintStream out)
      throws IOException {
    try (Server server = fresh(arguments, "data")) {
      if (parts.contains("year")) {
        new Year(server, arguments).report(out);
      }
      if (parts.contains("readers")) {
        new Readers(server, arguments).report(out);
      }
      if (parts.contains("sites")) {
        ManySites.report(server, arguments, out);
      }
      out.printf(
          "%nThe server's peak was %.0f MB resident.%n",
          Usage.of(server.process().toHandle()).peakMegabytes());
    }
  }

  private static Server fresh(Arguments arguments, String name) {
    return Server.of("serve", arguments.scratch().resolve(name)).start();
  }

  /** After a build, the first start lists the classes, and the second archives them meanwhile. */
  private static void starts(Path data, PrintStream out) {
    MarkdownTable table = new MarkdownTable(out, "Start", "Seconds until it is ready");
    try (Server server = Server.of("serve", data)) {
      for (int start = 1; start <= STARTS; start++) {
        table.row(start, millis(server::start) / 1e3);
        server.loggedIn("admin").get("/sites").expect(200);
        server.stop();
        Await.until(
            "the launcher to finish its archive of classes",
            Duration.ofMinutes(5),
            () ->
                ProcessHandle.allProcesses()
                    .noneMatch(
                        each -> each.info().commandLine().orElse("").contains(data.toString())));
      }
    }
    out.println();
  }

  static double millis(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e6;
  }

  static double percentile(Collection<Double> values, int percent) {
    return values.stream().sorted().toList().get((values.size() - 1) * percent / 100);
  }

  static String csv(Table table) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      SheetWriter.csv(Sheet.of(table), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString(UTF_8);
  }
}
