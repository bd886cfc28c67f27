package io.stackyard.benchmark.floor;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.benchmark.Suite;
import io.stackyard.store.Home;
import io.stackyard.testing.Application;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a repair adds to the time of a booking, and what a disturbed shift costs in room. */
public final class FloorSuite implements Suite {
  @Override
  public Map<String, String> options() {
    return Map.of("seed", "1", "time-limit", "10", "one-in", "20");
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
            "Repairs",
            "Booking, ms",
            "With a repair, ms",
            "Times",
            "Room used",
            "With hindsight",
            "Room lost");
    try (Application app = Application.on(Home.of(arguments.scratch(), null))) {
      // The first shift only warms the compiler.
      new DisturbedShift(app, cases.get(0), arguments).play();
      for (Path tables : cases) {
        DisturbedShift.Result shift = new DisturbedShift(app, tables, arguments).play();
        double plain = median(shift.plain());
        double repaired = median(shift.repaired());
        table.row(
            tables.getFileName(),
            shift.plain().size() + shift.repaired().size(),
            shift.repairs(),
            MarkdownTable.fixed(plain, 1),
            MarkdownTable.fixed(repaired, 1),
            MarkdownTable.fixed(repaired / plain, 1),
            shift.used(),
            shift.usedWithHindsight(),
            shift.used() - shift.usedWithHindsight());
      }
    }
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().skip(values.size() / 2).findFirst().orElse(Double.NaN);
  }
}
