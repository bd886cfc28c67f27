package io.stackyard.catalog;

import io.stackyard.solver.Progress;
import io.stackyard.tables.DataSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A planner whose work falls into independent parts, such as policies or scenarios. The server runs
 * each as a partition of its batch job, and keeps the finished ones over a restart.
 *
 * @param <P> a record, the result of one part
 */
public interface Partitioned<R, P> extends Planner<R> {
  List<String> parts(DataSet data, Options options);

  Class<P> partType();

  /**
   * The result of one part, or of its first stage if the planner overrides {@link #advance}.
   *
   * @param progress hears how far this part is, over all its stages
   */
  P solvePart(DataSet data, Options options, String part, Progress progress);

  /**
   * Takes a part one stage further, such as one simulated day. The server keeps a checkpoint after
   * each stage.
   *
   * @param last the stage before, as it was returned
   * @return empty when the part is complete
   */
  default Optional<P> advance(
      DataSet data, Options options, String part, P last, Progress progress) {
    return Optional.empty();
  }

  /** Adds a stage to those before it, so that a checkpoint need not repeat all that they found. */
  default P joined(P soFar, P stage) {
    return stage;
  }

  /** Joins the complete parts, which come in the order of {@link #parts}. */
  R merge(DataSet data, Options options, List<P> parts);

  @Override
  default R solve(DataSet data, Options options, Progress progress) {
    List<P> solved = new ArrayList<>();
    List<String> parts = parts(data, options);
    PartProgress all = new PartProgress(progress, parts.size());
    for (String part : parts) {
      Progress own = all.of(solved.size());
      P soFar = solvePart(data, options, part, own);
      Optional<P> next = advance(data, options, part, soFar, own);
      while (next.isPresent()) {
        soFar = joined(soFar, next.get());
        next = advance(data, options, part, next.get(), own);
      }
      all.finished(solved.size());
      solved.add(soFar);
    }
    return merge(data, options, solved);
  }
}
