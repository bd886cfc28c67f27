package io.stackyard.benchmark;

import io.stackyard.catalog.Json;
import io.stackyard.catalog.Planner;
import io.stackyard.tables.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One planner on one case, to be measured in a fresh JVM. Its result passes its checker. */
public final class Trial {
  private final List<String> arguments;
  private String heap = "1g";
  private int compilerLevel = 4;

  private Trial(String kind, String planner, Path source) {
    arguments = new ArrayList<>(List.of(kind, planner, source.toString()));
  }

  /** A planner of the catalog, such as {@code ("stacks", "assign")}. */
  public static Trial of(String kind, String planner, Path source) {
    return new Trial(kind, planner, source);
  }

  /** A peer that is no part of the product. It needs a public constructor without parameters. */
  public static Trial of(String kind, Class<? extends Planner<?>> peer, Path source) {
    return new Trial(kind, peer.getName(), source);
  }

  /** An option of the planner's command, such as {@code time-limit}. */
  public Trial option(String name, Object value) {
    arguments.add(name + "=" + value);
    return this;
  }

  public Trial heap(String size) {
    heap = size;
    return this;
  }

  /** The JVM's highest: 1 is its quick compiler alone, and 4 is its default. */
  public Trial compilerLevel(int level) {
    compilerLevel = level;
    return this;
  }

  public Measurement run() throws IOException {
    System.err.println(String.join(" ", arguments));
    ChildJvm child =
        ChildJvm.run(
            List.of("-Xmx" + heap, "-XX:TieredStopAtLevel=" + compilerLevel),
            TrialMain.class,
            arguments);
    // A native solver may have printed before the report.
    String lastLine = child.out().lines().reduce("", (earlier, later) -> later);
    if (child.status() != 0) {
      throw BadInputException.plain("The trial " + String.join(" ", arguments) + " failed.");
    }
    TrialMain.Report report = Json.read(lastLine, TrialMain.Report.class);
    return new Measurement(
        report.result(),
        report.moments(),
        report.solveSeconds(),
        report.solveCpuSeconds(),
        child.seconds(),
        child.usage());
  }
}
