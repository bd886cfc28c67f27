package io.stackyard.jobs;

import jakarta.transaction.TransactionManager;
import java.util.Properties;
import java.util.concurrent.Executor;
import org.jberet.repository.JobRepository;
import org.jberet.spi.ArtifactFactory;
import org.jberet.spi.BatchEnvironment;
import org.jberet.spi.JobTask;
import org.jberet.spi.JobXmlResolver;
import org.jberet.tools.MetaInfBatchJobsJobXmlResolver;

/** Fits JBeret into a server that has another batch runtime of its own. */
record JBeretEnvironment(
    Executor executor,
    TransactionManager transactions,
    JobRepository repository,
    ArtifactFactory artifacts)
    implements BatchEnvironment {

  @Override
  public ClassLoader getClassLoader() {
    return JBeretEnvironment.class.getClassLoader();
  }

  @Override
  public ArtifactFactory getArtifactFactory() {
    return artifacts;
  }

  @Override
  public void submitTask(JobTask task) {
    executor.execute(
        () -> {
          Thread.currentThread().setContextClassLoader(getClassLoader());
          task.run();
        });
  }

  @Override
  public TransactionManager getTransactionManager() {
    return transactions;
  }

  @Override
  public JobRepository getJobRepository() {
    return repository;
  }

  @Override
  public JobXmlResolver getJobXmlResolver() {
    return new MetaInfBatchJobsJobXmlResolver();
  }

  @Override
  public Properties getBatchConfigurationProperties() {
    return new Properties();
  }

  @Override
  public String getApplicationName() {
    return "stackyard";
  }
}
