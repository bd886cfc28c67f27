package io.stackyard.benchmark.lanes;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.benchmark.Measurement;
import io.stackyard.benchmark.Suite;
import io.stackyard.benchmark.Trial;
import io.stackyard.samples.cannery.Cannery;
import io.stackyard.tables.BadInputException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The three methods of {@code lanes}, on the same cases in one run. */
public final class LanesSuite implements Suite {
  @Override
  public Map<String, String> options() {
    return Map.of(
        "rules",
        "1:expected,4:robust",
        "methods",
        "nearest:0,milp:60,best:2,best:5,best:20",
        "heap",
        "1g");
  }

  @Override
  public void run(Arguments arguments, PrintStream out) throws IOException {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Case",
            "Model",
            "Supply",
            "Method",
            "Limit, s",
            "Cost",
            "Bound",
            "Gap, %",
            "Failed draws",
            "Solving, s",
            "CPU, s",
            "Peak, MB");
    for (Path source :
        arguments.cases().isEmpty() ? generated(arguments.scratch()) : arguments.cases()) {
      for (String rules : arguments.list("rules")) {
        for (String method : arguments.list("methods")) {
          measure(table, source, pair(rules), pair(method), arguments.text("heap"));
        }
      }
    }
  }

  private static void measure(
      MarkdownTable table, Path source, String[] rules, String[] method, String heap)
      throws IOException {
    Measurement run =
        Trial.of("lanes", "lanes", source)
            .option("model", rules[0])
            .option("supply", rules[1])
            .option("method", method[0])
            .option("time-limit", method[1])
            .heap(heap)
            .run();
    double cost = run.number("cost");
    double bound = run.number("bound");
    table.row(
        source.getFileName(),
        rules[0],
        rules[1],
        method[0],
        method[1],
        fixed(cost, 2),
        fixed(bound, 2),
        fixed(100 * (1 - bound / cost), 3),
        run.result().path("replay").path("failures").asString("")
            + " of "
            + run.result().path("replay").path("draws").asString(""),
        fixed(run.solveSeconds(), 1),
        fixed(run.solveCpuSeconds(), 1),
        fixed(run.usage().peakMegabytes(), 0));
  }

  private static List<Path> generated(Path scratch) throws IOException {
    return List.of(
        new Cannery(1, 160, 6, 5).write(scratch.resolve("cannery-160")),
        new Cannery(1, 160, 6, 1).write(scratch.resolve("cannery-160-unit")),
        new Cannery(1, 1600, 6, 5).write(scratch.resolve("cannery-1600")));
  }

  private static String[] pair(String text) {
    String[] parts = text.split(":", -1);
    if (parts.length != 2) {
      throw BadInputException.plain("\"" + text + "\" must be a pair, such as 4:robust or best:5.");
    }
    return parts;
  }

  private static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }
}
