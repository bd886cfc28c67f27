package io.stackyard.operation;

import io.stackyard.catalog.Json;
import io.stackyard.catalog.Partitioned;
import io.stackyard.solver.Progress;
import io.stackyard.store.RunFiles;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** The steps of a run whose planner works in parts, with a checkpoint after each stage. */
@ApplicationScoped
public class PartWork {
  /** A part as far as it has come. */
  public record Stage(int number, JsonNode state) {}

  @Inject RunFiles files;
  @Inject RunWork work;

  public List<String> parts(Attempt attempt) {
    return attempt.parts(files).names();
  }

  /** The stage after the last that was kept, or empty if the part is complete or stopped. */
  public Optional<Stage> next(Attempt attempt, int part) {
    if (attempt.cancelled()) {
      return Optional.empty();
    }
    Optional<Stage> last = kept(attempt, part);
    int number = last.map(Stage::number).orElse(0) + 1;
    Optional<?> next = next(planner(attempt), attempt, part, last);
    if (next.isEmpty()) {
      attempt.parts(files).progress().finished(part);
    }
    return next.filter(state -> !attempt.cancelled())
        .map(state -> new Stage(number, Json.MAPPER.valueToTree(state)));
  }

  private <P> Optional<P> next(
      Partitioned<?, P> planner, Attempt attempt, int part, Optional<Stage> last) {
    DataSet input = attempt.input(files);
    String name = parts(attempt).get(part);
    Progress own = attempt.parts(files).progress().of(part);
    return last.isEmpty()
        ? Optional.of(planner.solvePart(input, attempt.options(), name, own))
        : planner.advance(input, attempt.options(), name, state(planner, last.get()), own);
  }

  public void keep(Attempt attempt, int part, Stage stage) {
    work.keep(attempt, file(part, stage.number()), Json.write(stage));
    work.keep(attempt, file(part), Integer.toString(stage.number()));
  }

  public void merge(Attempt attempt) {
    attempt.stopIfCancelled();
    work.keepResult(attempt, merge(planner(attempt), attempt));
  }

  private <R, P> R merge(Partitioned<R, P> planner, Attempt attempt) {
    List<P> parts =
        IntStream.range(0, parts(attempt).size())
            .mapToObj(part -> whole(planner, attempt, part))
            .toList();
    return planner.merge(attempt.input(files), attempt.options(), parts);
  }

  private <P> P whole(Partitioned<?, P> planner, Attempt attempt, int part) {
    return IntStream.rangeClosed(1, reached(attempt, part).orElseThrow())
        .mapToObj(number -> state(planner, stage(attempt, part, number)))
        .reduce(planner::joined)
        .orElseThrow();
  }

  private Optional<Stage> kept(Attempt attempt, int part) {
    return reached(attempt, part).map(number -> stage(attempt, part, number));
  }

  private Optional<Integer> reached(Attempt attempt, int part) {
    return files.read(attempt.run().id(), file(part)).map(Integer::valueOf);
  }

  private Stage stage(Attempt attempt, int part, int number) {
    return Json.read(files.read(attempt.run().id(), file(part, number)).orElseThrow(), Stage.class);
  }

  private static String file(int part, int stage) {
    return file(part) + " stage " + stage;
  }

  private static <P> P state(Partitioned<?, P> planner, Stage stage) {
    return Json.MAPPER.treeToValue(stage.state(), planner.partType());
  }

  private static String file(int part) {
    return "part " + part;
  }

  private static Partitioned<?, ?> planner(Attempt attempt) {
    return (Partitioned<?, ?>) attempt.planner();
  }
}
