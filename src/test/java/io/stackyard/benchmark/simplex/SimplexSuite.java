package io.stackyard.benchmark.simplex;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.benchmark.Suite;
import io.stackyard.samples.tissue.TissueMill;
import io.stackyard.stacks.search.MasterReplay;
import io.stackyard.stacks.search.MillDays;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Each hand-written simplex and GLOP solve the same growing programs, from their last basis. */
public final class SimplexSuite implements Suite {
  private static final ThreadMXBean THREAD = ManagementFactory.getThreadMXBean();

  /**
   * The stacks' master perturbs its costs and limits, which moves its value by about 1e-5 of it.
   */
  private static final double AGREEMENT = 1e-4;

  @Override
  public Map<String, String> options() {
    return Map.of("cpu-seconds", "1");
  }

  @Override
  public void run(Arguments arguments, PrintStream out) throws IOException {
    double seconds = arguments.decimal("cpu-seconds");
    MarkdownTable table =
        new MarkdownTable(out, "Programs", "Rows", "Own, µs", "GLOP, µs", "GLOP takes");
    for (Path source : arguments.cases().isEmpty() ? generated(arguments) : arguments.cases()) {
      MasterReplay dive = new MasterReplay(MillDays.read(source));
      race(
          table,
          "Stacks, " + source.getFileName(),
          dive.rows(),
          dive::byHand,
          dive::byGlop,
          seconds);
    }
    for (int[] size : new int[][] {{12, 6}, {40, 160}}) {
      BlockPrograms lanes = new BlockPrograms(size[0], size[1]);
      race(table, "Lanes, " + size[1] + " blocks", size[0], lanes::byHand, lanes::byGlop, seconds);
    }
  }

  private static List<Path> generated(Arguments arguments) throws IOException {
    TissueMill mill = TissueMill.of(1).withDays(1);
    return List.of(
        mill.write(arguments.scratch().resolve("even")),
        mill.withUnevenStacks().write(arguments.scratch().resolve("uneven")));
  }

  private static void race(
      MarkdownTable table,
      String name,
      int rows,
      Supplier<double[]> own,
      Supplier<double[]> glop,
      double seconds) {
    double[] ours = own.get();
    double[] theirs = glop.get();
    for (int i = 0; i < ours.length; i++) {
      if (Math.abs(ours[i] - theirs[i]) > AGREEMENT * Math.abs(theirs[i])) {
        throw new IllegalStateException(name + ": " + ours[i] + " against GLOP's " + theirs[i]);
      }
    }
    double byHand = microsPerSolve(own, seconds);
    double byGlop = microsPerSolve(glop, seconds);
    table.row(
        name,
        rows,
        MarkdownTable.fixed(byHand, 1),
        MarkdownTable.fixed(byGlop, 1),
        MarkdownTable.fixed(byGlop / byHand, 1) + " times as long");
  }

  /** The CPU time in the fastest of the passes that fit the time, so that the compiler is warm. */
  private static double microsPerSolve(Supplier<double[]> pass, double seconds) {
    long end = THREAD.getCurrentThreadCpuTime() + (long) (seconds * 1e9);
    double least = Double.POSITIVE_INFINITY;
    for (long start; (start = THREAD.getCurrentThreadCpuTime()) < end; ) {
      int solves = pass.get().length;
      least = Math.min(least, (double) (THREAD.getCurrentThreadCpuTime() - start) / 1e3 / solves);
    }
    return least;
  }
}
