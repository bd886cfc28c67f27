package io.stackyard.routes.operation;

import io.stackyard.operation.OperatingRules;
import io.stackyard.operation.Undoable;
import io.stackyard.routes.catalog.RouteSite;
import io.stackyard.routes.catalog.RouteTables;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;

/** A network works from live answers. Its runs are simulations, with nothing to release. */
@ApplicationScoped
public class RouteOperatingRules implements OperatingRules, Undoable {
  @Override
  public String kind() {
    return RouteSite.NAME;
  }

  @Override
  public Set<String> bookings() {
    return Set.of(Dispatch.STORE, Dispatch.PICKUP);
  }

  @Override
  public List<TableSpec> bookedTables() {
    return List.of(RouteTables.STORED);
  }

  @Override
  public boolean booksSingleThings() {
    return true;
  }

  @Override
  public boolean releasable(String planner) {
    return false;
  }
}
