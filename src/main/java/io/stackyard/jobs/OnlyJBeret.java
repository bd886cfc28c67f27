package io.stackyard.jobs;

import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.Extension;
import jakarta.enterprise.inject.spi.ProcessAnnotatedType;

/** Keeps out the beans of Payara's own batch runtime, which would compete with JBeret's. */
public class OnlyJBeret implements Extension {
  void veto(@Observes ProcessAnnotatedType<?> found) {
    if (found.getAnnotatedType().getJavaClass().getName().startsWith("com.ibm.jbatch.")) {
      found.veto();
    }
  }
}
