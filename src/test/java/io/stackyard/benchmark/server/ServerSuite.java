package io.stackyard.benchmark.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.Suite;
import io.stackyard.benchmark.Usage;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
import io.stackyard.tables.Table;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A real server over a year of days, under many readers, and with many sites in one night. */
public final class ServerSuite implements Suite {
  @Override
  public Map<String, String> options() {
    return Map.of(
        "parts",
        "year,readers,sites",
        "days",
        "365",
        "readers",
        "50",
        "seconds",
        "15",
        "sites",
        "100",
        "pages",
        "today,map,stock");
  }

  @Override
  public void run(Arguments arguments, PrintStream out) throws IOException {
    try (Server server = Server.of("serve", arguments.scratch().resolve("data")).start()) {
      List<String> parts = arguments.list("parts");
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

  /** A client with the cookie of a login, as pages need it. */
  static Client browser(Server server) {
    byte[] form = ("name=admin&password=" + Server.PASSWORD.replace(' ', '+')).getBytes(UTF_8);
    Client.Reply login =
        server
            .anonymous()
            .with("Origin", server.url(""))
            .send("POST", "/login", "application/x-www-form-urlencoded", form);
    return server
        .anonymous()
        .with(
            "Cookie",
            login.headers().allValues("Set-Cookie").stream()
                .map(cookie -> cookie.split(";")[0])
                .collect(Collectors.joining("; ")));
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
