package io.stackyard.routes.operation;

import io.stackyard.operation.OperatingRules;
import io.stackyard.routes.catalog.RouteSite;
import jakarta.enterprise.context.ApplicationScoped;

/** A network works from live answers. Its runs are simulations, with nothing to release. */
@ApplicationScoped
public class RouteOperatingRules implements OperatingRules {
  @Override
  public String kind() {
    return RouteSite.NAME;
  }

  @Override
  public boolean releasable(String planner) {
    return false;
  }
}
