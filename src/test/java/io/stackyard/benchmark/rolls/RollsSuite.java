package io.stackyard.benchmark.rolls;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.ChildJvm;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.benchmark.Measurement;
import io.stackyard.benchmark.Suite;
import io.stackyard.benchmark.Trial;
import io.stackyard.benchmark.Usage;
import io.stackyard.samples.rolls.BlockBay;
import io.stackyard.samples.rolls.PaperMill;
import io.stackyard.tables.BadInputException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The roll planners beside the paper's methods. A case's name says what it is for: {@code mixed}
 * for relocating, {@code empty} for stocking, {@code brp} for retrieving, and {@code x10} for size.
 */
public final class RollsSuite implements Suite {
  private static final List<String> PAPERS = List.of("grp", "ovnd", "rovnd", "rvnd", "drvnd");
  private static final String ALL_DUE = "2099-12-31";

  @Override
  public Map<String, String> options() {
    return Map.of(
        "parts",
        "relocate,stock,retrieve,size",
        "moves",
        "100,700",
        "relocate-seconds",
        "10",
        "retrieve-seconds",
        "5");
  }

  @Override
  public void run(Arguments arguments, PrintStream out) throws IOException {
    List<Path> cases =
        arguments.cases().isEmpty() ? generate(arguments.scratch()) : arguments.cases();
    for (String part : arguments.list("parts")) {
      switch (part) {
        case "relocate" -> relocate(named(cases, "mixed"), arguments, out);
        case "stock" -> stock(named(cases, "empty"), out);
        case "retrieve" -> retrieve(named(cases, "brp"), arguments, out);
        case "size" -> size(named(cases, "mixed-3000", "x10"), arguments, out);
        default -> throw BadInputException.plain("There is no part \"" + part + "\". See --help.");
      }
      out.println();
    }
  }

  private static List<Path> generate(Path folder) throws IOException {
    List<Path> cases = new ArrayList<>();
    for (int stocked : List.of(2500, 3000, 3500)) {
      cases.add(
          new PaperMill(stocked, 7, 25, stocked, 300).write(folder.resolve("mixed-" + stocked)));
    }
    for (int seed = 1; seed <= 10; seed++) {
      cases.add(new PaperMill(seed, 7, 25, 0, 3000).write(folder.resolve("empty-" + seed)));
    }
    for (int size : List.of(4, 5, 6, 8, 10)) {
      cases.add(BlockBay.write(folder.resolve("brp-" + size + "x" + size), size, size, size));
    }
    cases.add(new PaperMill(0, 70, 25, 30_000, 3000).write(folder.resolve("x10")));
    return cases;
  }

  private static void relocate(List<Path> cases, Arguments arguments, PrintStream out)
      throws IOException {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Case",
            "Moves",
            "Before",
            "grp",
            "ovnd",
            "rovnd",
            "rvnd",
            "drvnd",
            "best",
            "Below the paper's best, %");
    for (Path site : cases) {
      for (String moves : arguments.list("moves")) {
        Measurement best = relocation(site, moves, arguments).run();
        List<Object> row =
            new ArrayList<>(List.of(site.getFileName(), moves, Math.round(best.number("before"))));
        double papersBest = Double.POSITIVE_INFINITY;
        for (String method : PAPERS) {
          double after =
              relocation(site, moves, arguments).option("method", method).run().number("after");
          papersBest = Math.min(papersBest, after);
          row.add(Math.round(after));
        }
        row.add(Math.round(best.number("after")));
        row.add(below(best.number("after"), papersBest));
        table.row(row.toArray());
      }
    }
  }

  private static void stock(List<Path> cases, PrintStream out) throws IOException {
    MarkdownTable table = new MarkdownTable(out, "Case", "greedy", "best", "Below greedy, %");
    double allGreedy = 0;
    double allBest = 0;
    for (Path site : cases) {
      double greedy =
          Trial.of("rolls", "stock", site).option("method", "greedy").run().number("after");
      double best = Trial.of("rolls", "stock", site).run().number("after");
      table.row(site.getFileName(), Math.round(greedy), Math.round(best), below(best, greedy));
      allGreedy += greedy / cases.size();
      allBest += best / cases.size();
    }
    table.row("Mean", Math.round(allGreedy), Math.round(allBest), below(allBest, allGreedy));
  }

  private static void retrieve(List<Path> cases, Arguments arguments, PrintStream out)
      throws IOException {
    MarkdownTable table =
        new MarkdownTable(out, "Case", "First plan", "best", "Lower bound", "Seconds to the proof");
    double[] sums = new double[3];
    for (Path site : cases) {
      Measurement best = retrieval(site, arguments).run();
      double first = Objects.requireNonNull(best.moments().get(0).best());
      table.row(
          site.getFileName(),
          first,
          best.number("relocations"),
          best.number("lowerBound"),
          best.secondsToProof());
      sums[0] += first;
      sums[1] += best.number("relocations");
      sums[2] += best.number("lowerBound");
    }
    table.row("Total", sums[0], sums[1], sums[2], Double.NaN);
  }

  /** Every trial has a heap of 1 GB. */
  private static void size(List<Path> cases, Arguments arguments, PrintStream out)
      throws IOException {
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Case",
            "Placing a roll, µs",
            "A scan, ms",
            "E before",
            "E after 700 moves",
            "Relocations to ship all",
            "Lower bound",
            "Peak MB");
    for (Path site : cases) {
      ChildJvm placing = ChildJvm.run("1g", PlacingTime.class, List.of(site.toString()));
      String[] times = placing.out().strip().split(" ");
      Measurement moved = relocation(site, "700", arguments).run();
      Measurement shipped = retrieval(site, arguments).run();
      double peak =
          Stream.of(placing.usage(), moved.usage(), shipped.usage())
              .mapToDouble(Usage::peakMegabytes)
              .max()
              .orElseThrow();
      table.row(
          site.getFileName(),
          Double.parseDouble(times[0]),
          Double.parseDouble(times[1]),
          Math.round(moved.number("before")),
          Math.round(moved.number("after")),
          shipped.number("relocations"),
          shipped.number("lowerBound"),
          Math.rint(peak));
    }
  }

  private static Trial relocation(Path site, String moves, Arguments arguments) {
    return Trial.of("rolls", "relocate", site)
        .option("moves", moves)
        .option("time-limit", arguments.decimal("relocate-seconds"));
  }

  private static Trial retrieval(Path site, Arguments arguments) {
    return Trial.of("rolls", "retrieve", site)
        .option("until", ALL_DUE)
        .option("time-limit", arguments.decimal("retrieve-seconds"));
  }

  private static List<Path> named(List<Path> cases, String... prefixes) {
    return cases.stream()
        .filter(site -> Stream.of(prefixes).anyMatch(site.getFileName().toString()::startsWith))
        .toList();
  }

  private static String below(double value, double other) {
    return MarkdownTable.fixed(100 * (1 - value / other), 1);
  }
}
