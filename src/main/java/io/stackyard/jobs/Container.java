package io.stackyard.jobs;

import jakarta.transaction.TransactionManager;
import java.util.concurrent.Executor;

/** What JBeret borrows from the application server. */
public interface Container {
  Executor executor();

  TransactionManager transactions();
}
