package io.stackyard.benchmark.floor;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.benchmark.Suite;
import io.stackyard.store.Home;
import io.stackyard.testing.Application;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What a repair adds to the time of a booking, and what a disturbed shift costs in room. */
public final class FloorSuite implements Suite {
  @Override
  public Map<String, String> options() {
    return Map.of("seed", "1", "time-limit", "10", "one-in", "20", "shifts", "10", "warm-up", "3");
  }

  @Override
  public void run(Arguments arguments, PrintStream out) {
    List<Path> cases =
        arguments.cases().isEmpty()
            ? List.of(Path.of(System.getProperty("stackyard.root", "."), "samples", "tissue"))
            : arguments.cases();
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Case",
            "Loads",
            "With a repair",
            "Booking, ms",
            "With a repair, ms",
            "Times",
            "Room used",
            "With hindsight",
            "Room lost");
    try (Application app = Application.on(Home.of(arguments.scratch(), null))) {
      // A mill's server has run for days. These shifts warm the compiler, with many repairs.
      for (int shift = 0; shift < arguments.whole("warm-up"); shift++) {
        new DisturbedShift(app, cases.get(0), arguments, -1 - shift, 1).play();
      }
      for (Path tables : cases) {
        List<DisturbedShift.Result> shifts = new ArrayList<>();
        for (int shift = 0; shift < arguments.whole("shifts"); shift++) {
          long seed = arguments.whole("seed") + shift;
          shifts.add(
              new DisturbedShift(app, tables, arguments, seed, arguments.whole("one-in")).play());
        }
        row(table, tables, shifts);
      }
    }
  }

  private static void row(MarkdownTable table, Path tables, List<DisturbedShift.Result> shifts) {
    List<Double> plain = shifts.stream().flatMap(shift -> shift.plain().stream()).toList();
    List<Double> repaired = shifts.stream().flatMap(shift -> shift.repaired().stream()).toList();
    double used = shifts.stream().mapToLong(DisturbedShift.Result::used).average().orElse(0);
    double hindsight =
        shifts.stream().mapToLong(DisturbedShift.Result::usedWithHindsight).average().orElse(0);
    table.row(
        tables.getFileName(),
        plain.size() + repaired.size(),
        repaired.size(),
        MarkdownTable.fixed(median(plain), 1),
        MarkdownTable.fixed(median(repaired), 1),
        MarkdownTable.fixed(median(repaired) / median(plain), 1),
        MarkdownTable.fixed(used, 0),
        MarkdownTable.fixed(hindsight, 0),
        MarkdownTable.fixed(used - hindsight, 0));
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().skip(values.size() / 2).findFirst().orElse(Double.NaN);
  }
}
