package io.stackyard.web.imports;

import io.stackyard.store.Site;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.SessionScoped;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** One login's trays, by site. Their files go with the login. */
@SessionScoped
public class Trays implements Serializable {
  private static final long serialVersionUID = 1;

  // A session never leaves its node.
  private final transient Map<Long, Tray> bySite = new HashMap<>();

  synchronized Optional<Tray> find(Site site) {
    return Optional.ofNullable(bySite.get(site.id())).filter(tray -> !tray.names().isEmpty());
  }

  synchronized Tray open(Site site) throws IOException {
    Optional<Tray> waiting = find(site);
    if (waiting.isPresent()) {
      return waiting.get();
    }
    discard(site);
    Tray tray = new Tray(site.settings().reading());
    bySite.put(site.id(), tray);
    return tray;
  }

  synchronized void discard(Site site) {
    Optional.ofNullable(bySite.remove(site.id())).ifPresent(Tray::delete);
  }

  @PreDestroy
  synchronized void discardAll() {
    bySite.values().forEach(Tray::delete);
  }
}
