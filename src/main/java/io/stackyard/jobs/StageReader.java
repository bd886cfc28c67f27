package io.stackyard.jobs;

import io.stackyard.operation.PartWork;
import jakarta.batch.api.BatchProperty;
import jakarta.batch.api.chunk.AbstractItemReader;
import jakarta.batch.runtime.context.JobContext;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out the next stage of one part, from the last one that was kept. */
@Named
@Dependent
public class StageReader extends AbstractItemReader {
  @Inject @BatchProperty String part;
  @Inject JobContext job;
  @Inject Attempts attempts;
  @Inject PartWork parts;

  private int reached;

  @Override
  public @Nullable Object readItem() {
    Optional<PartWork.Stage> next =
        attempts.in(job, attempt -> parts.next(attempt, Integer.parseInt(part)));
    next.ifPresent(stage -> reached = stage.number());
    return next.orElse(null);
  }

  @Override
  public Serializable checkpointInfo() {
    return reached;
  }
}
