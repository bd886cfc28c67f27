package io.stackyard.benchmark.week;

import io.stackyard.benchmark.Arguments;
import io.stackyard.benchmark.MarkdownTable;
import io.stackyard.benchmark.Measurement;
import io.stackyard.benchmark.Suite;
import io.stackyard.benchmark.Trial;
import io.stackyard.catalog.Options;
import io.stackyard.samples.tissue.TissueMill;
import io.stackyard.solver.Progress;
import io.stackyard.stacks.catalog.SimulatePlanner;
import io.stackyard.stacks.catalog.Simulation;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.reader.DataSetReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The time of a week and of a year, and what each way of planning leaves at the end of a week. */
public final class WeekSuite implements Suite {
  private static final int DAYS_OF_A_YEAR = 364;

  @Override
  public Map<String, String> options() {
    return Map.of("parts", "time,gains", "weeks", "20", "seed", "1000", "heap", "256m");
  }

  /** With cases, the first is a day and the second a week. */
  @Override
  public void run(Arguments arguments, PrintStream out) throws IOException {
    if (arguments.list("parts").contains("time")) {
      time(arguments, out);
    }
    if (arguments.list("parts").contains("gains")) {
      gains(arguments, "off", out);
      gains(arguments, "on", out);
    }
  }

  private static void time(Arguments arguments, PrintStream out) throws IOException {
    TissueMill mill = TissueMill.of(arguments.whole("seed"));
    List<Path> cases =
        arguments.cases().isEmpty()
            ? List.of(mill.write(arguments.scratch().resolve("week")))
            : arguments.cases();
    Path year = mill.withDays(DAYS_OF_A_YEAR).write(arguments.scratch().resolve("year"));
    MarkdownTable table =
        new MarkdownTable(out, "Command", "Case", "Whole s", "Times the row above", "Peak MB");
    List<Path> sources = List.of(cases.get(0), cases.get(cases.size() - 1), year);
    double before = Double.NaN;
    for (int row = 0; row < sources.size(); row++) {
      String planner = row == 0 ? "assign" : "simulate";
      Measurement run =
          Trial.of("stacks", planner, sources.get(row)).heap(arguments.text("heap")).run();
      table.row(
          planner,
          sources.get(row).getFileName(),
          run.wholeSeconds(),
          run.wholeSeconds() / before,
          Math.round(run.usage().peakMegabytes()));
      before = run.wholeSeconds();
    }
    out.println();
  }

  private static void gains(Arguments arguments, String housekeeping, PrintStream out)
      throws IOException {
    List<DataSet> weeks = new ArrayList<>();
    StackSite site = new StackSite();
    for (int week = 0; week < arguments.whole("weeks"); week++) {
      Path source =
          TissueMill.of(arguments.whole("seed") + week)
              .write(arguments.scratch().resolve("week-" + week));
      weeks.add(site.accept(DataSetReader.read(source, site.schema())));
    }
    MarkdownTable table =
        new MarkdownTable(
            out,
            "Housekeeping " + housekeeping,
            "Available at the end",
            "Gain over the row above, 95 %",
            "Weeks better, worse",
            "Unplaced in all");
    List<Simulation.Week> before = List.of();
    for (String way :
        List.of("method=first-fit", "look-ahead=off", "look-ahead=on", "allowed-loss=20")) {
      String[] option = way.split("=");
      SimulatePlanner planner = new SimulatePlanner();
      Options options =
          Options.parse(planner, Map.of(option[0], option[1], "housekeeping", housekeeping));
      List<Simulation.Week> ends =
          weeks.stream()
              .map(data -> planner.plan(data, options, Progress.NONE).weeks().get(0))
              .toList();
      long[] gains = differences(ends, before);
      table.row(
          "`--" + option[0] + " " + option[1] + "`",
          Math.round(ends.stream().mapToLong(Simulation.Week::available).average().orElseThrow()),
          gains.length < 2 ? null : meanWithInterval(gains),
          gains.length == 0
              ? null
              : Arrays.stream(gains).filter(gain -> gain > 0).count()
                  + ", "
                  + Arrays.stream(gains).filter(gain -> gain < 0).count(),
          ends.stream().mapToLong(Simulation.Week::unplaced).sum());
      before = ends;
    }
    out.println();
  }

  private static long[] differences(List<Simulation.Week> ends, List<Simulation.Week> others) {
    return IntStream.range(0, others.size())
        .mapToLong(week -> ends.get(week).available() - others.get(week).available())
        .toArray();
  }

  private static String meanWithInterval(long[] gains) {
    SummaryStatistics sample = new SummaryStatistics();
    Arrays.stream(gains).forEach(sample::addValue);
    double t = new TDistribution(gains.length - 1).inverseCumulativeProbability(0.975);
    return "%+d ± %d"
        .formatted(
            Math.round(sample.getMean()),
            Math.round(t * sample.getStandardDeviation() / Math.sqrt(gains.length)));
  }
}
