package io.stackyard.jobs;

import jakarta.batch.api.BatchProperty;
import jakarta.batch.api.chunk.AbstractItemWriter;
import jakarta.batch.runtime.context.JobContext;

/** Keeps each finished stage of one part. */
@Named
@Dependent
public class StageWriter extends AbstractItemWriter {
  @Inject @BatchProperty String part;
  @Inject JobContext job;
  @Inject Attempts attempts;
  @Inject PartWork parts;

  @Override
  public void writeItems(List<Object> stages) {
    attempts.in(
        job,
        attempt -> {
          stages.forEach(stage -> parts.keep(attempt, Integer.parseInt(part), (PartWork.Stage) stage));
          return stages;
        });
  }
}
