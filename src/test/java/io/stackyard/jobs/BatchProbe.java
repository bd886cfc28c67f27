package io.stackyard.jobs;

import io.stackyard.operation.ImportTerms;
import io.stackyard.operation.Imports;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Uploads;
import io.stackyard.store.Run;
import jakarta.annotation.security.RolesAllowed;
import jakarta.batch.operations.JobOperator;
import jakarta.batch.runtime.BatchStatus;
import jakarta.batch.runtime.JobExecution;
import jakarta.batch.runtime.StepExecution;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.InputStream;
import java.util.List;
import java.util.Map;

/** Added to the WAR by {@link JBeretIT}: plans a day inside the server, and tells who ran it. */
@Path("batch-probe")
@RequestScoped
@RolesAllowed("administrator")
public class BatchProbe {
  /** {@code execution} is the class of the object that stands for the finished job. */
  public record Seen(
      Run.State state,
      String execution,
      BatchStatus status,
      List<String> steps,
      boolean serverHasOwnRuntime) {}

  @Inject Imports imports;
  @Inject Sites sites;
  @Inject Runs runs;
  @Inject Attempts attempts;
  @Inject JobOperator operator;

  @POST
  @Produces("application/json")
  public Seen plan(InputStream tables) throws InterruptedException {
    Uploads.with(
        tables,
        zip ->
            imports.take("probe", "probe", zip, "probe.zip", options -> options, ImportTerms.NOW));
    long id = runs.request(sites.named("probe"), "probe", "assign", Map.of("time-limit", "2")).id();
    for (int look = 0;
        look < 1200 && (!runs.get(id).state().ended() || attempts.count() > 0);
        look++) {
      Thread.sleep(100);
    }
    Run run = runs.get(id);
    JobExecution execution = operator.getJobExecution(run.executionId());
    return new Seen(
        run.state(),
        execution.getClass().getName(),
        execution.getBatchStatus(),
        operator.getStepExecutions(run.executionId()).stream()
            .map(StepExecution::getStepName)
            .toList(),
        getClass()
                .getClassLoader()
                .getResource("com/ibm/jbatch/container/api/impl/JobOperatorImpl.class")
            != null);
  }
}
