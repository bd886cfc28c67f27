package io.stackyard.jobs;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.quartz.DisallowConcurrentExecution;
import org.quartz.Job;
import org.quartz.JobBuilder;
import org.quartz.JobDetail;
import org.quartz.JobExecutionContext;
import org.quartz.JobKey;

/** The one class of job that Quartz stores. Its key says what to do. */
@DisallowConcurrentExecution
public final class Task implements Job {
  private static final Logger LOG = Logger.getLogger(Task.class.getName());

  /** What a scheduler does when a key comes due. */
  interface Work {
    void perform(JobKey key) throws Exception;
  }

  private final Work work;

  Task(Work work) {
    this.work = work;
  }

  /** If its node dies, another does it again. */
  static JobDetail of(JobKey key) {
    return JobBuilder.newJob(Task.class).withIdentity(key).requestRecovery().build();
  }

  @Override
  public void execute(JobExecutionContext context) {
    JobKey key = context.getJobDetail().getKey();
    try {
      work.perform(key);
    } catch (Exception | VirtualMachineError e) {
      LOG.log(Level.WARNING, "The maintenance will try " + key + " again", e);
    }
  }
}
