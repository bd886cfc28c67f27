package io.stackyard.jobs;

import io.stackyard.catalog.Partitioned;
import io.stackyard.operation.Attempt;
import io.stackyard.operation.RunWork;
import io.stackyard.store.Database;
import io.stackyard.store.RunStore;
import jakarta.batch.operations.JobExecutionNotRunningException;
import jakarta.batch.operations.JobOperator;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import org.jberet.spi.PropertyKey;

/** Starts or resumes a run's batch job, and stays with it until it ends. */
@ApplicationScoped
public class Launcher {
  private static final Logger LOG = Logger.getLogger(Launcher.class.getName());
  private static final long HEARTBEAT_MILLIS = 400;

  @Inject JBeret jberet;
  @Inject Executions executions;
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
      CountDownLatch ended = new CountDownLatch(1);
      long execution = jberet.launch(operator -> launch(operator, attempt), ended);
      store.executedAs(attempt.run(), execution);
      while (!ended.await(HEARTBEAT_MILLIS, TimeUnit.MILLISECONDS)) {
        beat(attempt, execution);
      }
    } finally {
      attempt.cancel();
      attempts.remove(attempt);
    }
  }

  private long launch(JobOperator operator, Attempt attempt) {
    Properties parameters = new Properties();
    parameters.setProperty(Attempts.RUN, Long.toString(attempt.run().id()));
    List<Executions.Execution> earlier = executions.of(attempt.run());
    if (earlier.isEmpty()) {
      return operator.start(
          attempt.planner() instanceof Partitioned<?, ?> ? "plan-in-parts" : "plan", parameters);
    }
    // After a kill, the repository still shows the execution as started.
    parameters.setProperty(PropertyKey.RESTART_MODE, PropertyKey.RESTART_MODE_FORCE);
    return operator.restart(earlier.get(earlier.size() - 1).id(), parameters);
  }

  /** Publishes the progress, and learns in return whether someone has cancelled the run. */
  private void beat(Attempt attempt, long execution) {
    try {
      if (!attempt.cancelled() && !store.report(attempt.run(), attempt.latest())) {
        attempt.cancel();
        jberet.operator().stop(execution);
      }
    } catch (JobExecutionNotRunningException endedMeanwhile) {
      LOG.fine(endedMeanwhile::toString);
    } catch (RuntimeException e) {
      // The planner needs no database while it searches, and that may be back by its end.
      if (!Database.caused(e)) {
        throw e;
      }
    }
  }
}
