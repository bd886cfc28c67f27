package io.stackyard.benchmark.routes;

import static io.stackyard.benchmark.MarkdownTable.fixed;
import static java.util.Objects.requireNonNull;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.ChildJvm;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.benchmark.Suite;
import io.stackyard.benchmark.Trial;
import io.stackyard.catalog.Json;
import io.stackyard.routes.catalog.PolicyComparison;
import io.stackyard.routes.catalog.PolicyResult;
import io.stackyard.routes.catalog.RouteTables;
import io.stackyard.routes.model.Indicators;
import io.stackyard.samples.steelworks.SteelWorks;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Sheet;
import io.stackyard.tables.SheetWriter;
import io.stackyard.tables.Table;
import io.stackyard.tables.reader.DataSetReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The policy {@code best} beside the paper's best and the bound, and the simulation's speed. */
public final class RoutesSuite implements Suite {
  @Override
  public Map<String, String> options() {
    return Map.of("parts", "quality,speed", "time-limit", "10");
  }

  @Override
  public void run(Arguments arguments, PrintStream out) throws IOException {
    List<Path> cases = arguments.cases();
    if (cases.isEmpty()) {
      cases =
          List.of(
              new SteelWorks(0, 190, 1, 8).write(arguments.scratch().resolve("works")),
              new SteelWorks(0, 190, 1, 12).write(arguments.scratch().resolve("works-crowded")));
    }
    if (arguments.list("parts").contains("quality")) {
      quality(cases, arguments.decimal("time-limit"), out);
      out.println();
    }
    if (arguments.list("parts").contains("speed")) {
      speed(cases.get(0), arguments.scratch(), out);
    }
  }

  private static void quality(List<Path> cases, double seconds, PrintStream out)
      throws IOException {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Case",
            "Paper's best",
            "Its extra effort, %",
            "`best`, %",
            "Ratio",
            "Bound, %",
            "On time, % (paper's, `best`)",
            "Overflow (paper's, `best`)");
    for (Path source : cases) {
      PolicyComparison result =
          Trial.of("routes", "policies", source)
              .option("methods", "best,random,co,cd,pr,prst,prc,prstca,prstcb")
              .option("time-limit", seconds)
              .run()
              .result(PolicyComparison.class);
      Indicators best = result.policies().get(0).overall();
      PolicyResult rival = result.rivalOf(result.policies().get(0)).orElseThrow();
      Indicators paper = rival.overall();
      table.row(
          source.getFileName(),
          rival.method(),
          100 * paper.extraEffort(),
          100 * best.extraEffort(),
          fixed(best.extraEffort() / paper.extraEffort(), 3),
          100 * requireNonNull(result.bound()).extraEffort(),
          fixed(100 * paper.onTime(), 1) + ", " + fixed(100 * best.onTime(), 1),
          paper.overflow() + ", " + best.overflow());
    }
  }

  private static void speed(Path source, Path scratch, PrintStream out) throws IOException {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Case",
            "Method",
            "Items",
            "Reading, s",
            "Simulating, s",
            "Checking, s",
            "Peak MB");
    Path tenfold = tenfold(source, scratch.resolve(source.getFileName() + "-x10"));
    for (List<String> run :
        List.of(
            List.of(source.toString(), "prc"),
            List.of(source.toString(), "best"),
            List.of(tenfold.toString(), "best"))) {
      ChildJvm child = ChildJvm.run("1g", Phases.class, run);
      if (child.status() != 0) {
        throw BadInputException.plain("The run " + run + " failed.");
      }
      Phases.Seconds took = Json.read(child.out(), Phases.Seconds.class);
      table.row(
          Path.of(run.get(0)).getFileName(),
          run.get(1),
          took.items(),
          took.reading(),
          took.simulating(),
          took.checking(),
          Math.round(child.usage().peakMegabytes()));
    }
  }

  /** Each item and request ten times over, in warehouses of ten times the capacity. */
  private static Path tenfold(Path source, Path target) throws IOException {
    DataSet data = DataSetReader.read(source, RouteTables.SCHEMA);
    List<Sheet> sheets = new ArrayList<>();
    for (Table table : data.tables().values()) {
      List<Row> rows = table.rows().stream().flatMap(RoutesSuite::tenfold).toList();
      sheets.add(
          Sheet.of(
              table.spec().name(), table.spec().headers(), rows, row -> List.copyOf(row.cells())));
    }
    SheetWriter.folder(sheets, target);
    return target;
  }

  private static Stream<Row> tenfold(Row row) {
    return switch (row.origin().spec().name()) {
      case "warehouses" ->
          Stream.of(row.with("capacity", Long.toString(10L * row.whole("capacity"))));
      case "items" ->
          IntStream.range(0, 10).mapToObj(n -> row.with("item", row.text("item") + "-" + n));
      case "requests" -> Collections.nCopies(10, row).stream();
      default -> Stream.of(row);
    };
  }
}
