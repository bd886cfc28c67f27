package io.stackyard.benchmark.stacks;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.benchmark.Measurement;
import io.stackyard.benchmark.Trial;
import io.stackyard.stacks.catalog.Simulation;
import io.stackyard.stacks.model.SimulatedDay;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;

/** Every date of a case's lists, simulated with each of the product's methods. */
final class Season {
  private Season() {}

  static void print(List<Path> cases, Arguments arguments, PrintStream out) throws IOException {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Case",
            "Method",
            "Days",
            "Mean room after storing",
            "Least",
            "Unplaced",
            "Days with unplaced",
            "Moved",
            "Solving s");
    for (Path source : cases) {
      for (String method : arguments.list("methods")) {
        if (method.startsWith("direct-")) {
          continue;
        }
        Measurement run =
            Trial.of("stacks", "simulate", source)
                .option("method", method)
                .option("time-limit", arguments.text("day-seconds"))
                .option("seed", arguments.whole("seed"))
                .heap(arguments.text("heap"))
                .run();
        List<SimulatedDay> days = run.result(Simulation.class).days();
        ToLongFunction<SimulatedDay> room = day -> day.afterAssignment().available();
        table.row(
            source.getFileName(),
            method,
            days.size(),
            Math.round(days.stream().mapToLong(room).average().orElseThrow()),
            days.stream().mapToLong(room).min().orElseThrow(),
            days.stream().mapToLong(day -> day.plan().unplaced()).sum(),
            days.stream().filter(day -> day.plan().unplaced() > 0).count(),
            days.stream().mapToLong(SimulatedDay::moved).sum(),
            MarkdownTable.fixed(run.solveSeconds(), 0));
      }
    }
  }
}
