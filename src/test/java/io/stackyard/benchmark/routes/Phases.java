package io.stackyard.benchmark.routes;

import io.stackyard.catalog.Json;
import io.stackyard.catalog.Options;
import io.stackyard.routes.catalog.RoutePlanner;
import io.stackyard.routes.catalog.RouteResult;
import io.stackyard.routes.catalog.RouteSite;
import io.stackyard.solver.Progress;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.reader.DataSetReader;
import java.nio.file.Path;
import java.util.Map;

/** Times the phases of one {@code routes} command. Its arguments are the case and the method. */
public final class Phases {
  /** Simulating runs from the accepted tables to the whole result. */
  record Seconds(int items, double reading, double simulating, double checking) {}

  private Phases() {}

  public static void main(String[] args) {
    RouteSite site = new RouteSite();
    RoutePlanner planner = new RoutePlanner();
    Options options = Options.parse(planner, Map.of("method", args[1]));
    long start = System.nanoTime();
    DataSet data = site.accept(DataSetReader.read(Path.of(args[0]), site.schema()));
    long read = System.nanoTime();
    RouteResult result = planner.solve(data, options, Progress.NONE);
    long simulated = System.nanoTime();
    planner.check(data, options, result);
    long checked = System.nanoTime();
    System.out.println(
        Json.write(
            new Seconds(
                result.assignments().size(),
                (read - start) / 1e9,
                (simulated - read) / 1e9,
                (checked - simulated) / 1e9)));
  }
}
