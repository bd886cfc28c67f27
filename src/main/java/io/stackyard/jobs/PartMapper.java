package io.stackyard.jobs;

import io.stackyard.operation.PartWork;
import jakarta.batch.api.partition.PartitionMapper;
import jakarta.batch.api.partition.PartitionPlan;
import jakarta.batch.api.partition.PartitionPlanImpl;
import jakarta.batch.runtime.context.JobContext;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Properties;

/** Makes one partition for each part of a run. */
@Named
@Dependent
public class PartMapper implements PartitionMapper {
  private static final int MOST_THREADS = 4;

  @Inject JobContext job;
  @Inject Attempts attempts;
  @Inject PartWork parts;

  @Override
  public PartitionPlan mapPartitions() {
    Properties[] partitions = new Properties[attempts.in(job, parts::parts).size()];
    for (int part = 0; part < partitions.length; part++) {
      partitions[part] = new Properties();
      partitions[part].setProperty("part", Integer.toString(part));
    }
    PartitionPlan plan = new PartitionPlanImpl();
    plan.setPartitions(partitions.length);
    plan.setPartitionProperties(partitions);
    plan.setThreads(Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
    // JBeret restarts only the partitions that had begun. All are mapped anew, and each resumes.
    plan.setPartitionsOverride(true);
    return plan;
  }
}
