package io.stackyard.routes.catalog;

import io.stackyard.routes.model.Group;
import io.stackyard.routes.model.Indicators;
import io.stackyard.routes.search.Fill;
import io.stackyard.routes.search.Flow;
import io.stackyard.tables.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The runs of one or more policies, as tables. */
public final class RouteSheets {
  private static final List<String> INDICATORS =
      List.of("items", "effort", "extra_effort", "storage_days", "on_time", "overflow");

  private RouteSheets() {}

  public static Sheet assignments(RouteResult result) {
    return Sheet.of(
        "assignments",
        List.of("item", "warehouse"),
        result.assignments(),
        each -> List.of(each.item(), each.warehouse()));
  }

  static List<Sheet> of(List<PolicyResult> policies) {
    List<List<Object>> overall = new ArrayList<>();
    List<List<Object>> groups = new ArrayList<>();
    List<List<Object>> flows = new ArrayList<>();
    List<List<Object>> fill = new ArrayList<>();
    for (PolicyResult policy : policies) {
      String method = policy.method();
      overall.add(
          joined(joined(List.of(method), cells(policy.overall())), List.of(policy.unserved())));
      for (Group group : policy.groups()) {
        groups.add(
            joined(List.of(method, group.colour(), group.type()), cells(group.indicators())));
      }
      for (Flow flow : policy.flows()) {
        flows.add(List.of(method, flow.from(), flow.to(), flow.items(), flow.detours()));
      }
      for (Fill.Series series : policy.fill().warehouses()) {
        for (int day = 0; day < series.held().size(); day++) {
          LocalDate date = policy.fill().days().get(day);
          fill.add(List.of(method, series.warehouse(), date, series.held().get(day)));
        }
      }
    }
    return List.of(
        new Sheet(
            "indicators",
            joined(joined(List.of("method"), INDICATORS), List.of("unserved")),
            overall),
        new Sheet("groups", joined(List.of("method", "colour", "type"), INDICATORS), groups),
        new Sheet("flows", List.of("method", "from", "to", "items", "detours"), flows),
        new Sheet("fill", List.of("method", "warehouse", "date", "held"), fill));
  }

  private static List<Object> cells(Indicators of) {
    return List.of(
        of.items(), of.effort(), of.extraEffort(), of.storageDays(), of.onTime(), of.overflow());
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
