package io.stackyard.operation;

import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;

/** Finds the operating rules of a site's kind. */
@ApplicationScoped
public class RulesByKind {
  @Inject Instance<OperatingRules> rules;

  public OperatingRules of(Site site) {
    String kind = site.kind().name();
    return rules.stream().filter(each -> each.kind().equals(kind)).findFirst().orElse(() -> kind);
  }
}
