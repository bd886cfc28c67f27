package io.stackyard.jobs;

import io.stackyard.operation.Attempt;
import io.stackyard.operation.PartWork;
import io.stackyard.operation.RunWork;
import jakarta.batch.api.AbstractBatchlet;
import jakarta.batch.runtime.BatchStatus;
import jakarta.batch.runtime.context.JobContext;
import jakarta.batch.runtime.context.StepContext;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Does the work that its step is named after. */
@Named
@Dependent
public class RunStep extends AbstractBatchlet {
  @Inject JobContext job;
  @Inject StepContext step;
  @Inject Attempts attempts;
  @Inject RunWork work;
  @Inject PartWork parts;

  @Override
  public String process() {
    return attempts.in(job, this::perform);
  }

  private String perform(Attempt attempt) {
    switch (step.getStepName()) {
      case "inbox" -> work.takeInbox(attempt);
      case "freeze" -> work.freeze(attempt);
      case "plan" -> work.plan(attempt);
      case "merge" -> parts.merge(attempt);
      case "check" -> work.check(attempt);
      case "store" -> work.store(attempt);
      default -> throw new IllegalArgumentException("No work is named " + step.getStepName());
    }
    return BatchStatus.COMPLETED.name();
  }
}
