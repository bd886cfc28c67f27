package io.stackyard.jobs;

import io.stackyard.store.Database;
import io.stackyard.store.Run;
import jakarta.batch.runtime.BatchStatus;
import jakarta.batch.runtime.JobExecution;
import jakarta.batch.runtime.StepExecution;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import org.jberet.repository.JdbcRepository;
import org.jberet.runtime.JobExecutionImpl;
import org.jspecify.annotations.Nullable;

/** What JBeret has recorded about a run. */
@ApplicationScoped
public class Executions {
  /** One start of the run's job. There are several if a server stopped in the middle. */
  public record Execution(
      long id,
      String job,
      BatchStatus status,
      @Nullable Instant startedAt,
      @Nullable Instant endedAt,
      List<Step> steps)
      implements Serializable {}

  /** One step of an execution. */
  public record Step(
      String name, BatchStatus status, @Nullable Instant startedAt, @Nullable Instant endedAt)
      implements Serializable {}

  @Inject Database database;

  /** The oldest first. */
  public List<Execution> of(Run run) {
    Long latest = run.executionId();
    if (latest == null) {
      return List.of();
    }
    // A repository of its own, since the running one answers from a cache that ignores other nodes.
    JdbcRepository repository = new JdbcRepository(database.source());
    ClassLoader loader = Executions.class.getClassLoader();
    return repository
        .getJobExecutions(((JobExecutionImpl) repository.getJobExecution(latest)).getJobInstance())
        .stream()
        .map(each -> execution(each, repository.getStepExecutions(each.getExecutionId(), loader)))
        .toList();
  }

  private static Execution execution(JobExecution job, List<StepExecution> steps) {
    return new Execution(
        job.getExecutionId(),
        job.getJobName(),
        job.getBatchStatus(),
        instant(job.getStartTime()),
        instant(job.getEndTime()),
        steps.stream()
            .map(
                s ->
                    new Step(
                        s.getStepName(),
                        s.getBatchStatus(),
                        instant(s.getStartTime()),
                        instant(s.getEndTime())))
            .toList());
  }

  private static @Nullable Instant instant(@Nullable Date time) {
    return time == null ? null : time.toInstant();
  }
}
