package io.stackyard.routes.catalog;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.stackyard.catalog.Figure;
import io.stackyard.routes.model.Group;
import io.stackyard.routes.model.Indicators;
import io.stackyard.routes.search.Fill;
import io.stackyard.routes.search.Flow;
import io.stackyard.routes.search.SimulationTotals;
import java.util.List;

/** How one policy fared. In JSON, the overall indicators are fields of this object. */
public record PolicyResult(
    String method,
    @JsonUnwrapped Indicators overall,
    int unserved,
    List<Group> groups,
    List<Flow> flows,
    Fill fill) {

  static PolicyResult of(String method, SimulationTotals outcome) {
    return new PolicyResult(
        method,
        outcome.overall(),
        outcome.unserved(),
        outcome.groups(),
        outcome.flows(),
        outcome.fill());
  }

  List<Figure> figures() {
    return List.of(
        new Figure("effort", (double) overall.effort()),
        new Figure("extraEffort", overall.extraEffort()),
        new Figure("storageDays", overall.storageDays()),
        new Figure("onTime", overall.onTime()),
        new Figure("overflow", overall.overflow()),
        new Figure("unserved", unserved));
  }

  static Figure.Unit unit(String figure) {
    return switch (figure) {
      case "extraEffort", "onTime" -> Figure.Unit.SHARE;
      case "storageDays" -> Figure.Unit.DAYS;
      default -> Figure.Unit.NUMBER;
    };
  }
}
