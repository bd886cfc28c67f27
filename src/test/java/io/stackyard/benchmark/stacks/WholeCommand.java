package io.stackyard.benchmark.stacks;

import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.tables.BadInputException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;

/** What a user waits for: the launcher, the JVM's start, reading, solving and printing. */
final class WholeCommand {
  private static final int ROUNDS = 5;

  private WholeCommand() {}

  static void print(String launcher, Path source, PrintStream out) throws IOException {
    // The first run may build, and fills the caches.
    seconds(launcher, source, "best");
    double[] best = new double[ROUNDS];
    double[] usual = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      best[round] = seconds(launcher, source, "best");
      usual[round] = seconds(launcher, source, "first-fit");
    }
    new MarkdownTable(out, "Whole command, median of " + ROUNDS, "best s", "first-fit s", "Ratio")
        .row(source.getFileName(), median(best), median(usual), median(best) / median(usual));
  }

  private static double seconds(String launcher, Path source, String method) throws IOException {
    long start = System.nanoTime();
    Process command =
        new ProcessBuilder(launcher, "assign", source.toString(), "--method", method, "--json")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (command.onExit().join().exitValue() != 0) {
      throw BadInputException.plain("The command failed on " + source + ".");
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
