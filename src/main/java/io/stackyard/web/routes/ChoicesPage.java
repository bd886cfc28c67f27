package io.stackyard.web.routes;

import jakarta.annotation.PostConstruct;
import org.jspecify.annotations.Nullable;
import jakarta.enterprise.context.RequestScoped;
import io.stackyard.tables.Sheet;
import io.stackyard.catalog.routes.RouteResult;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import io.stackyard.catalog.routes.RouteSheets;
/** One method's run, with its choice for every item. */
@Named
@RequestScoped
public class ChoicesPage {
  /** A finished run. */
  public record Shown(RouteResult result, PolicyView view, Sheet assignments) {}

  @Inject Results results;
  private @Nullable Shown shown;

  @PostConstruct
  void load() {
    RouteResult result = results.shown("routes", RouteResult.class);
    if (result != null) {
      shown =
          new Shown(
              result,
              PolicyView.of(result.places(), result.policy(), null),
              RouteSheets.assignments(result));
    }
  }

  public @Nullable Shown getShown() {
    return shown;
  }
}
