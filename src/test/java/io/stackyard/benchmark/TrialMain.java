package io.stackyard.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stackyard.benchmark.Measurement.Moment;
import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.NoPlan;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.catalog.SiteKind;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Progress;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.reader.DataSetReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The child's side of a {@link Trial}: kind, planner, case, then options as name=value. */
public final class TrialMain implements Progress {
  record Report(
      JsonNode result, List<Moment> moments, double solveSeconds, double solveCpuSeconds) {}

  private final double cpuBefore = cpuSeconds();
  private final long start = System.nanoTime();
  private final List<Moment> moments = new ArrayList<>();

  private TrialMain() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    Map<String, String> typed = new HashMap<>();
    Stream.of(args)
        .skip(3)
        .map(word -> word.split("=", 2))
        .forEach(pair -> typed.put(pair[0], pair[1]));
    try {
      SiteKind kind = Catalog.kind(args[0]);
      Planner<?> planner =
          args[1].contains(".")
              ? (Planner<?>) Class.forName(args[1]).getConstructor().newInstance()
              : Catalog.planner(kind, args[1]);
      Options options = Options.parse(planner, typed);
      DataSet data = kind.accept(DataSetReader.read(Path.of(args[2]), kind.schema()));
      String report = Json.write(new TrialMain().measure(planner, data, options));
      System.out.writeBytes((report + "\n").getBytes(UTF_8));
      System.out.flush();
    } catch (BadInputException refused) {
      System.err.println(refused.getMessage());
      System.exit(2);
    }
    System.exit(0);
  }

  private <R> Report measure(Planner<R> planner, DataSet data, Options options) {
    R result;
    try {
      result = planner.solve(data, options, this);
    } catch (NoPlanException none) {
      return finish(NoPlan.of(none));
    }
    Report report = finish(result);
    planner.check(data, options, result);
    return report;
  }

  private synchronized Report finish(Object result) {
    double seconds = seconds();
    double cpu = cpuSeconds() - cpuBefore;
    return new Report(Json.MAPPER.valueToTree(result), List.copyOf(moments), seconds, cpu);
  }

  @Override
  public synchronized void report(Update update) {
    Moment last = moments.isEmpty() ? null : moments.get(moments.size() - 1);
    if (last == null
        || !last.phase().equals(update.phase())
        || !Objects.equals(last.best(), update.best())
        || !Objects.equals(last.bound(), update.bound())) {
      moments.add(new Moment(seconds(), update.phase(), update.best(), update.bound()));
    }
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  private static double cpuSeconds() {
    return Usage.of(ProcessHandle.current()).cpuSeconds();
  }
}
