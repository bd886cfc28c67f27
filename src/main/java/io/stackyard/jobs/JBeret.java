package io.stackyard.jobs;

import jakarta.batch.operations.JobOperator;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.spi.BeanManager;
import org.jberet.repository.JdbcRepository;
import org.jberet.spi.JobOperatorContext;

/** The batch runtime, with its repository in the application's database. */
@ApplicationScoped
public class JBeret {
  @Inject Container container;
  @Inject Database database;
  @Inject BeanManager beans;

  private JobOperator operator;

  @PostConstruct
  void start() {
    JobOperatorContext context =
        JobOperatorContext.create(
            new JBeretEnvironment(
                container.executor(),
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
}
