package io.stackyard.jobs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.TransactionManager;
import java.util.concurrent.Executor;
import javax.naming.InitialContext;
import javax.naming.NamingException;

/** Payara's managed executor and transaction manager. */
@ApplicationScoped
public class PayaraContainer implements Container {
  @Override
  public Executor executor() {
    return lookUp("concurrent/__defaultManagedExecutorService", Executor.class);
  }

  @Override
  public TransactionManager transactions() {
    return lookUp("java:appserver/TransactionManager", TransactionManager.class);
  }

  @SuppressWarnings("BanJNDI") // The names are constants, so no user input reaches the lookup.
  private static <T> T lookUp(String name, Class<T> type) {
    try {
      return type.cast(InitialContext.<Object>doLookup(name));
    } catch (NamingException e) {
      throw new IllegalStateException("The server offers no " + name, e);
    }
  }
}
