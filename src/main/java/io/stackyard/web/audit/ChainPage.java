package io.stackyard.web.audit;

import io.stackyard.message.Message;
import io.stackyard.operation.Audit;
import io.stackyard.store.Chain;
import io.stackyard.web.Visit;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * Checks the site's whole chain of hashes, one stretch for each time that the page loads itself.
 */
@Named("auditChain")
@RequestScoped
public class ChainPage {
  @Inject Visit visit;
  @Inject Audit audit;

  private Chain.Stretch step;
  private Audit.Progress progress;

  @PostConstruct
  void read() {
    step = audit.step(visit.site(), NumberUtils.toLong(visit.parameter("after")));
    progress = audit.progress(visit.site(), step);
  }

  public Audit.Progress getProgress() {
    return progress;
  }

  public @Nullable Message getFault() {
    return step.fault();
  }
}
