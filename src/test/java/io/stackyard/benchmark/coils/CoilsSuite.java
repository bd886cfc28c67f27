package io.stackyard.benchmark.coils;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.benchmark.Measurement;
import io.stackyard.benchmark.Suite;
import io.stackyard.benchmark.Trial;
import io.stackyard.samples.coilyard.CoilYard;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The coil methods side by side, with all days known and with none, each in a 1 GB heap. */
public final class CoilsSuite implements Suite {
  private static final int COILS_PER_DAY = 730;

  @Override
  public Map<String, String> options() {
    return Map.of(
        "methods", "best,paper,best:0,paper:0,day-by-day", "days", "30,87", "time-limit", "60");
  }

  @Override
  public void run(Arguments arguments, PrintStream out) throws IOException {
    List<Path> cases = new ArrayList<>(arguments.cases());
    for (String days : cases.isEmpty() ? arguments.list("days") : List.<String>of()) {
      cases.add(
          new CoilYard(0, Integer.parseInt(days), COILS_PER_DAY)
              .write(arguments.scratch().resolve("coil-yard-" + days)));
    }
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Case",
            "Method",
            "Days known",
            "Relocations",
            "Mandatory",
            "Bound",
            "Solving, s",
            "CPU, s",
            "Whole command, s",
            "Peak MB");
    for (Path source : cases) {
      for (String method : arguments.list("methods")) {
        String[] words = method.split(":", 2);
        Trial trial =
            Trial.of("coils", "coils", source)
                .option("method", words[0])
                .option("time-limit", arguments.decimal("time-limit"))
                .heap("1g");
        Measurement run = (words.length > 1 ? trial.option("days-known", words[1]) : trial).run();
        table.row(
            source.getFileName(),
            words[0],
            words.length > 1 ? words[1] : method.equals("day-by-day") ? "0" : "all",
            run.number("total"),
            run.number("mandatory"),
            run.number("bound"),
            run.solveSeconds(),
            run.solveCpuSeconds(),
            run.wholeSeconds(),
            MarkdownTable.fixed(run.usage().peakMegabytes(), 0));
      }
    }
  }
}
