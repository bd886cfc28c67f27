package io.stackyard.routes.web;

import io.stackyard.routes.catalog.RouteResult;
import io.stackyard.routes.catalog.RouteSheets;
import io.stackyard.tables.Sheet;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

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
