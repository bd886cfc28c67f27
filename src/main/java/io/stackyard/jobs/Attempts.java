package io.stackyard.jobs;

import static java.util.Objects.requireNonNull;

import io.stackyard.operation.Attempt;
import io.stackyard.operation.RunWork;
import jakarta.batch.runtime.context.JobContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The runs under way on this node, for their batch steps to find. */
@ApplicationScoped
public class Attempts {
  /** The job property that names the run. */
  static final String RUN = "run";

  private final Map<Long, Attempt> underWay = new ConcurrentHashMap<>();

  @Inject RunWork work;

  void add(Attempt attempt) {
    underWay.put(attempt.run().id(), attempt);
  }

  void remove(Attempt attempt) {
    underWay.remove(attempt.run().id(), attempt);
  }

  public int count() {
    return underWay.size();
  }

  void cancelAll() {
    underWay.values().forEach(Attempt::cancel);
  }

  /** Does a step's work. A failure ends the run with its reason, and then fails the step. */
  <T> T in(JobContext job, Function<Attempt, T> step) {
    Attempt attempt =
        requireNonNull(underWay.get(Long.valueOf(job.getProperties().getProperty(RUN))));
    try {
      return step.apply(attempt);
    } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
      work.fail(attempt, failure);
      throw failure;
    }
  }
}
