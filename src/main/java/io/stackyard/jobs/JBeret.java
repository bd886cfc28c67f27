package io.stackyard.jobs;

import io.stackyard.store.Database;
import jakarta.annotation.PostConstruct;
import jakarta.batch.operations.JobOperator;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.function.ToLongFunction;
import org.jberet.repository.JdbcRepository;
import org.jberet.spi.JobOperatorContext;
import org.jspecify.annotations.Nullable;

/** The batch runtime, with its repository in the application's database. */
@ApplicationScoped
public class JBeret {
  private static final ThreadLocal<@Nullable CountDownLatch> LAUNCHING = new ThreadLocal<>();

  @Inject Container container;
  @Inject Database database;
  @Inject BeanManager beans;

  private JobOperator operator;

  @PostConstruct
  void start() {
    Executor managed = container.executor();
    JobOperatorContext context =
        JobOperatorContext.create(
            new JBeretEnvironment(
                task -> managed.execute(signalling(task, LAUNCHING.get())),
                container.transactions(),
                new JdbcRepository(database.source()),
                new BeanArtifacts(beans)));
    JobOperatorContext.setJobOperatorContextSelector(() -> context);
    operator = context.getJobOperator();
  }

  @Produces
  public JobOperator operator() {
    return operator;
  }

  /**
   * Starts or restarts a job, and counts the latch down when its thread is done. Polling would not
   * do: asking JBeret for an execution that is just starting resets its status from the database.
   */
  long launch(ToLongFunction<JobOperator> start, CountDownLatch ended) {
    LAUNCHING.set(ended);
    try {
      return start.applyAsLong(operator);
    } finally {
      LAUNCHING.remove();
    }
  }

  private static Runnable signalling(Runnable task, @Nullable CountDownLatch ended) {
    return () -> {
      try {
        task.run();
      } finally {
        if (ended != null) {
          ended.countDown();
        }
      }
    };
  }
}
