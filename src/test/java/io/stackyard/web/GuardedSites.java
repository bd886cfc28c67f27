package io.stackyard.web;

import io.stackyard.catalog.Catalog;
import io.stackyard.catalog.SiteKind;
import io.stackyard.testing.Client;
import io.stackyard.testing.Samples;
import io.stackyard.testing.Server;
import java.util.List;
import java.util.Map;

/** A site of each kind on the shared server, on which every page can be opened. */
final class GuardedSites {
  record Page(Screen screen, String address) {}

  private static final long ROLL_RUN = importAndPlan();

  private GuardedSites() {}

  private static long importAndPlan() {
    Client admin = Server.shared().admin();
    for (SiteKind kind : Catalog.kinds()) {
      admin.importFolder("guarded-" + kind.name(), Samples.of(kind.name())).expect(200);
    }
    Map<String, Object> moves = Map.of("planner", "rolls-relocate", "moves", 3, "method", "grp");
    return admin.run("guarded-rolls", moves).get("id").asLong();
  }

  static List<String> names() {
    return Catalog.kinds().stream().map(kind -> "guarded-" + kind.name()).toList();
  }

  static List<Page> pages() {
    return Pages.all().stream()
        .map(
            screen -> {
              String site = "guarded-" + (screen.needsTables() ? screen.kind() : "stacks");
              String query = screen.needsSite() ? "?site=" + site : "";
              String run = screen.path().equals("/rolls/list") ? "&run=" + ROLL_RUN : "";
              return new Page(screen, screen.path() + query + run);
            })
        .toList();
  }
}
