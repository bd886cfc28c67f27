package io.stackyard;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.Json;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.catalog.SiteKind;
import io.stackyard.solver.NoPlanException;
import io.stackyard.solver.Progress;
import io.stackyard.solver.Status;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Reading;
import io.stackyard.tables.reader.DataSetReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs a planner on files, as its command does. It needs no server or database. */
public final class Stackyard {
  private Stackyard() {}

  /** The planners' names. The command {@code rolls stock} is {@code rolls-stock}. */
  public static List<String> planners() {
    return Catalog.kinds().stream()
        .flatMap(kind -> kind.planners().stream())
        .map(Planner::name)
        .toList();
  }

  /**
   * Plans, and checks the result. An interrupt of the calling thread ends the search early.
   *
   * @param data a folder or zip of CSV files, or a workbook
   * @param options the planner's own and its limits, as the command names them without the leading
   *     dashes, such as {@code time-limit}
   * @throws PlanningException if the input is refused, or there is no plan
   */
  public static Result plan(String planner, Path data, Map<String, String> options) {
    try {
      for (SiteKind kind : Catalog.kinds()) {
        for (Planner<?> each : kind.planners()) {
          if (each.name().equals(planner)) {
            return plan(kind, each, data, Options.parse(each, options));
          }
        }
      }
      throw BadInputException.plain(
          "\"" + planner + "\" is no planner. Use one of " + String.join(", ", planners()) + ".");
    } catch (BadInputException refused) {
      throw new PlanningException(PlanningException.Reason.BAD_INPUT, refused);
    } catch (NoPlanException none) {
      throw new PlanningException(
          none.status() == Status.INFEASIBLE
              ? PlanningException.Reason.INFEASIBLE
              : PlanningException.Reason.NONE_FOUND,
          none);
    }
  }

  private static <R> Result plan(SiteKind kind, Planner<R> planner, Path source, Options options) {
    Reading reading = DataSetReader.read(source, kind.schema(), ReadOptions.DEFAULT);
    DataSet data = kind.accept(reading.data());
    R result = planner.plan(data, options, new UntilInterrupted(Thread.currentThread()));
    return new Result(
        Json.write(result),
        planner.summary(data, result),
        planner.figures(result),
        planner.sheets(data, result),
        reading.messages());
  }

  private record UntilInterrupted(Thread caller) implements Progress {
    @Override
    public void report(Update update) {}

    @Override
    public boolean cancelled() {
      return caller.isInterrupted();
    }
  }
}
