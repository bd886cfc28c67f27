package io.stackyard.benchmark.stacks;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.benchmark.Measurement;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The scores of all methods, with a row for each day, and what each method makes of all days. */
final class SideBySide {
  /** Each is a method and its time limit. */
  static final String RUNS = "best:0.6,best:10,slap-o:10,slap-o:60,slap-c:10,slap-c:60";

  /**
   * @param bound the least that any run proved, which is the optimum where a score meets it
   */
  private record Result(Measurement run, double firstFit, double bound) {
    double shortfall() {
      return 100 * (bound - run.number("score")) / bound;
    }

    double closed() {
      return bound == firstFit ? 100 : 100 * (run.number("score") - firstFit) / (bound - firstFit);
    }

    /** For the paper's methods, SCIP's gap in the full model. NaN without a bound. */
    double gap() {
      JsonNode own = run.result().at("/report/phases/1/models/0/gap");
      double score = run.number("score");
      return 100 * (own.isNumber() ? own.doubleValue() : (run.number("bound") - score) / score);
    }
  }

  private final List<List<Result>> byRun = new ArrayList<>();

  private SideBySide() {}

  static void print(List<Path> cases, Arguments arguments, PrintStream out) throws IOException {
    List<String> runs = arguments.list("runs");
    Stream<String> names = runs.stream().map(run -> "`" + run.replace(":", "`, ") + " s");
    MarkdownTable table =
        new MarkdownTable(
            out,
            Stream.concat(Stream.of("Case", "Bound", "First fit"), names).toArray(String[]::new));
    SideBySide all = new SideBySide();
    runs.forEach(run -> all.byRun.add(new ArrayList<>()));
    for (Path source : cases) {
      table.row(all.day(source, arguments));
    }
    all.summarize(table);
  }

  private Object[] day(Path source, Arguments arguments) throws IOException {
    double firstFit = StacksSuite.trial("first-fit", source, arguments).run().number("score");
    List<Measurement> measured = new ArrayList<>();
    for (String run : arguments.list("runs")) {
      String[] methodAndLimit = run.split(":", 2);
      measured.add(
          StacksSuite.trial(methodAndLimit[0], source, arguments)
              .option("time-limit", methodAndLimit[1])
              .option("seed", arguments.whole("seed"))
              .heap(arguments.text("heap"))
              .run());
    }
    double bound =
        measured.stream()
            .mapToDouble(run -> run.number("bound"))
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    IntStream.range(0, measured.size())
        .forEach(i -> byRun.get(i).add(new Result(measured.get(i), firstFit, bound)));
    return Stream.concat(
            Stream.<Object>of(source.getFileName(), bound, firstFit),
            measured.stream().map(run -> run.number("score")))
        .toArray();
  }

  private void summarize(MarkdownTable table) {
    row(table, "Mean % below the bound", Result::shortfall, all -> mean(all, 2));
    row(table, "Least % of the distance closed", Result::closed, SideBySide::least);
    row(table, "Mean reported gap, %", Result::gap, all -> mean(all, 2));
    row(table, "Days without a gap", Result::gap, all -> all.filter(gap -> gap == 0).count());
    row(table, "Mean solving, s", result -> result.run().solveSeconds(), all -> mean(all, 1));
    row(table, "Mean CPU, s", result -> result.run().solveCpuSeconds(), all -> mean(all, 1));
    row(table, "Peak MB", result -> result.run().usage().peakMegabytes(), SideBySide::most);
  }

  private void row(
      MarkdownTable table,
      String name,
      ToDoubleFunction<Result> figure,
      Function<DoubleStream, Object> summary) {
    Stream<Object> cells =
        byRun.stream().map(results -> summary.apply(results.stream().mapToDouble(figure)));
    table.row(Stream.concat(Stream.of(name, "", ""), cells).toArray());
  }

  private static String mean(DoubleStream figures, int decimals) {
    return MarkdownTable.fixed(figures.average().orElseThrow(), decimals);
  }

  private static String least(DoubleStream figures) {
    return MarkdownTable.fixed(figures.min().orElseThrow(), 0);
  }

  private static String most(DoubleStream figures) {
    return MarkdownTable.fixed(figures.max().orElseThrow(), 0);
  }
}
