package io.stackyard.benchmark.pages;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.benchmark.Suite;
import io.stackyard.samples.tissue.TissueMill;
import io.stackyard.stacks.web.Queries;
import io.stackyard.testing.Browser;
import io.stackyard.testing.Client;
import io.stackyard.testing.Server;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** How long Today, Map and Stock take to appear in Chromium. The first case is the baseline. */
public final class PagesSuite implements Suite {
  /** Notes the first frame after the load, by when the map's script has drawn it too. */
  private static final String STOPWATCH =
      "addEventListener('load', () => requestAnimationFrame(() => setTimeout(() => window.appeared = performance.now())))";

  private static final String SERVER_TIME =
      "const [page] = performance.getEntriesByType('navigation'); return page.responseEnd - page.requestStart";

  private record Sample(double appeared, double server) {}

  @Override
  public Map<String, String> options() {
    return Map.of("pages", "today,map,stock", "warm-up", "5", "loads", "9");
  }

  @Override
  public void run(Arguments arguments, PrintStream out) throws IOException {
    List<Path> cases =
        arguments.cases().isEmpty() ? madeUp(arguments.scratch()) : arguments.cases();
    try (Server server = Server.of("serve", arguments.scratch().resolve("data")).start()) {
      List<String> sites = cases.stream().map(folder -> planned(server.admin(), folder)).toList();
      Browser browser = Browser.as("admin", server);
      browser
          .driver()
          .executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", STOPWATCH));
      Queries queries = new Queries(server);
      MarkdownTable table =
          new MarkdownTable(
              out,
              "Page",
              "Case",
              "Appears, ms",
              "Against " + sites.get(0),
              "Of which server, ms",
              "Queries");
      for (String page : arguments.list("pages")) {
        List<String> paths = sites.stream().map(site -> "/" + page + "?site=" + site).toList();
        loadInTurn(browser, server, paths, arguments.whole("warm-up"));
        List<List<Sample>> samples = loadInTurn(browser, server, paths, arguments.whole("loads"));
        for (int i = 0; i < sites.size(); i++) {
          double appeared = median(samples.get(i), Sample::appeared);
          table.row(
              page,
              sites.get(i),
              Math.round(appeared),
              MarkdownTable.fixed(appeared / median(samples.get(0), Sample::appeared), 1),
              Math.round(median(samples.get(i), Sample::server)),
              queries.of(paths.get(i)));
        }
      }
    }
  }

  private static List<Path> madeUp(Path scratch) throws IOException {
    TissueMill mill = TissueMill.SAMPLE.withDays(1);
    return List.of(
        mill.write(scratch.resolve("mill")),
        mill.withWarehouses(10).write(scratch.resolve("ten-mills")));
  }

  private static String planned(Client api, Path folder) {
    String site = folder.getFileName().toString();
    api.importFolder(site, folder).expect(200);
    assertThat(api.run(site, Map.of("time-limit", 2)).get("state").asString()).isEqualTo("DONE");
    return site;
  }

  /** In turn, so that a busy moment of the machine falls on all cases alike. */
  private static List<List<Sample>> loadInTurn(
      Browser browser, Server server, List<String> paths, int rounds) {
    List<List<Sample>> samples =
        paths.stream().<List<Sample>>map(path -> new ArrayList<>()).toList();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < paths.size(); i++) {
        browser.driver().get(server.url(paths.get(i)));
        browser.await("the first frame", () -> browser.script("return window.appeared") != null);
        samples
            .get(i)
            .add(
                new Sample(
                    millis(browser, "return window.appeared"), millis(browser, SERVER_TIME)));
      }
    }
    return samples;
  }

  private static double millis(Browser browser, String script) {
    return ((Number) browser.script(script)).doubleValue();
  }

  private static double median(List<Sample> samples, ToDoubleFunction<Sample> figure) {
    return samples.stream().mapToDouble(figure).sorted().toArray()[samples.size() / 2];
  }
}
