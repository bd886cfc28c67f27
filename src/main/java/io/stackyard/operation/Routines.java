package io.stackyard.operation;

import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;

/** Finds the routine of a site's kind. */
@ApplicationScoped
public class Routines {
  @Inject Instance<Routine> routines;

  public Routine of(Site site) {
    String kind = site.kind().name();
    return routines.stream()
        .filter(each -> each.kind().equals(kind))
        .findFirst()
        .orElse(() -> kind);
  }
}
