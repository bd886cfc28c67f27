package io.stackyard.jobs;

import jakarta.batch.operations.JobExecutionNotRunningException;
import jakarta.batch.operations.JobOperator;
import org.jberet.runtime.JobExecutionImpl;
import org.jberet.spi.PropertyKey;

/** Starts or resumes a run's batch job, and stays with it until it ends. */
@ApplicationScoped
public class Launcher {
  private static final long HEARTBEAT_MILLIS = 400;

  @Inject JBeret jberet;
  @Inject RunWork work;
  @Inject RunStore store;
  @Inject Attempts attempts;

  void see(long runId) throws InterruptedException {
    Optional<Attempt> begun = work.begin(runId);
    if (begun.isEmpty()) {
      return;
    }
    Attempt attempt = begun.get();
    attempts.add(attempt);
    try {
      long id = launch(attempt);
      // JBeret answers with the live execution, which can be waited on.
      JobExecutionImpl execution = (JobExecutionImpl) jberet.operator().getJobExecution(id);
      store.executedAs(attempt.run(), id);
      do {
        execution.awaitTermination(HEARTBEAT_MILLIS, TimeUnit.MILLISECONDS);
      } while (stillGoing(attempt, execution));
    } finally {
      attempt.cancel();
      attempts.remove(attempt);
    }
  }

  private long launch(Attempt attempt) {
    JobOperator operator = jberet.operator();
    Properties parameters = new Properties();
    Long interrupted = attempt.run().executionId();
    if (interrupted == null) {
      parameters.setProperty(Attempts.RUN, Long.toString(attempt.run().id()));
      return operator.start(attempt.planner() instanceof Partitioned<?, ?> ? "plan-in-parts" : "plan", parameters);
    }
    long latest =
        operator.getJobExecutions(operator.getJobInstance(interrupted)).stream()
            .mapToLong(jakarta.batch.runtime.JobExecution::getExecutionId)
            .max()
            .orElse(interrupted);
    // After a kill, the repository still shows the execution as started.
    parameters.setProperty(PropertyKey.RESTART_MODE, PropertyKey.RESTART_MODE_FORCE);
    parameters.setProperty(Attempts.RUN, Long.toString(attempt.run().id()));
    return operator.restart(latest, parameters);
  }

  /** Publishes the progress, and learns in return whether someone has cancelled the run. */
  private boolean stillGoing(Attempt attempt, JobExecutionImpl execution) {
    if (execution.getEndTime() != null) {
      return false;
    }
    try {
      if (!attempt.cancelled() && !store.report(attempt.run(), attempt.latest())) {
        attempt.cancel();
      }
    } catch (RuntimeException e) {
      // The planner needs no database while it searches, and that may be back by its end.
      if (!Database.caused(e)) {
        throw e;
      }
    }
    return true;
  }
}
