package io.stackyard.benchmark.stacks;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.benchmark.Measurement;
import io.stackyard.benchmark.Suite;
import io.stackyard.benchmark.Trial;
import io.stackyard.samples.tissue.TissueMill;
import io.stackyard.tables.BadInputException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Each method in detail, the study of δ, and the time of the whole command. The parts {@code
 * side-by-side} and {@code season} run only when they are named.
 */
public final class StacksSuite implements Suite {
  @Override
  public Map<String, String> options() {
    return Map.of(
        "parts", "methods,delta,command",
        "methods", "best,first-fit,slap-o,slap-c,direct-scip,direct-cp-sat",
        "seconds", "0.06,0.6,10",
        "peer-seconds", "60",
        "runs", SideBySide.RUNS,
        "day-seconds", "1",
        "heap", "1g",
        "compiler-level", "1",
        "seed", "0",
        "launcher", System.getProperty("stackyard.root", ".") + "/stackyard");
  }

  @Override
  public void run(Arguments arguments, PrintStream out) throws IOException {
    List<Path> cases = arguments.cases().isEmpty() ? generated(arguments) : arguments.cases();
    for (String part : arguments.list("parts")) {
      switch (part) {
        case "methods" -> methods(cases, arguments, out);
        case "side-by-side" -> SideBySide.print(cases, arguments, out);
        case "season" -> Season.print(cases, arguments, out);
        case "delta" -> DeltaStudy.print(cases, out);
        case "command" -> WholeCommand.print(arguments.text("launcher"), cases.get(0), out);
        default -> throw BadInputException.plain("\"" + part + "\" is no part. See --help.");
      }
      out.println();
    }
  }

  /** The paper's days of low and high activity, and one with uneven stacks. */
  private static List<Path> generated(Arguments arguments) throws IOException {
    long seed = arguments.whole("seed");
    Path folder = arguments.scratch();
    return List.of(
        TissueMill.of(seed + 1).withDays(1).withColumns(787).write(folder.resolve("low")),
        TissueMill.of(seed + 2).withDays(1).withColumns(1150).write(folder.resolve("high")),
        TissueMill.of(seed + 3).withDays(1).withUnevenStacks().write(folder.resolve("uneven")));
  }

  private static void methods(List<Path> cases, Arguments arguments, PrintStream out)
      throws IOException {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Case",
            "Method",
            "Limit s",
            "Score",
            "Bound",
            "Unplaced",
            "To best s",
            "To proof s",
            "Solving s",
            "CPU s",
            "Peak MB");
    for (Path source : cases) {
      for (String method : arguments.list("methods")) {
        for (String limit : arguments.list(method.equals("best") ? "seconds" : "peer-seconds")) {
          Measurement run =
              trial(method, source, arguments)
                  .option("time-limit", limit)
                  .option("seed", arguments.whole("seed"))
                  .heap(arguments.text("heap"))
                  .run();
          table.row(
              source.getFileName(),
              method,
              method.equals("first-fit") ? null : limit,
              run.number("score"),
              run.number("bound"),
              run.number("unplaced"),
              MarkdownTable.fixed(run.secondsTo(run.number("score")), 2),
              MarkdownTable.fixed(run.secondsToProof(), 2),
              MarkdownTable.fixed(run.solveSeconds(), 2),
              MarkdownTable.fixed(run.usage().cpuSeconds(), 1),
              MarkdownTable.fixed(run.usage().peakMegabytes(), 0));
        }
      }
    }
  }

  /** By default the JVM compiles as it does for the command {@code assign}. */
  static Trial trial(String method, Path source, Arguments arguments) {
    return trial(method, source).compilerLevel(arguments.whole("compiler-level"));
  }

  private static Trial trial(String method, Path source) {
    return method.startsWith("direct-")
        ? Trial.of("stacks", DirectPlanner.class, source)
            .option("solver", method.substring("direct-".length()))
        : Trial.of("stacks", "assign", source).option("method", method);
  }
}
