package io.stackyard.jobs;

import io.stackyard.operation.PartWork;
import jakarta.batch.api.BatchProperty;
import jakarta.batch.api.chunk.AbstractItemWriter;
import jakarta.batch.runtime.context.JobContext;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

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
          stages.forEach(
              stage -> parts.keep(attempt, Integer.parseInt(part), (PartWork.Stage) stage));
          return stages;
        });
  }
}
