package io.stackyard.routes.web;

import static java.util.stream.Collectors.joining;

import io.stackyard.routes.catalog.PolicyResult;
import io.stackyard.routes.model.Group;
import io.stackyard.routes.model.WarehouseTraffic;
import io.stackyard.tables.Sheet;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One policy's run, as the pages draw it.
 *
 * @param other the policy that it is held against
 */
public record PolicyView(
    PolicyResult policy, @Nullable PolicyResult other, NetworkMap map, List<FillCurve> curves) {

  static PolicyView of(
      List<WarehouseTraffic> places, PolicyResult policy, @Nullable PolicyResult other) {
    List<FillCurve> curves = FillCurve.of(policy, other);
    return new PolicyView(
        policy,
        other,
        NetworkMap.of(places, policy.flows(), curves),
        curves.stream().filter(curve -> curve.capacity() > 0 || curve.overflow()).toList());
  }

  public LocalDate firstDay() {
    return policy.fill().days().get(0);
  }

  public LocalDate lastDay() {
    return Collections.max(policy.fill().days());
  }

  /** The effort saved against the other policy, as a share of that one's. Below 0 for a loss. */
  public double saving() {
    long theirs = other == null ? 0 : other.overall().effort();
    return theirs == 0 ? 0 : 1 - (double) policy.overall().effort() / theirs;
  }

  public IndicatorTable byColour() {
    return table(group -> group.type().isEmpty());
  }

  public IndicatorTable byType() {
    return table(group -> group.colour().isEmpty());
  }

  public IndicatorTable byBoth() {
    return table(group -> !group.colour().isEmpty() && !group.type().isEmpty());
  }

  private IndicatorTable table(Predicate<Group> wanted) {
    return new IndicatorTable(
        policy.groups().stream()
            .filter(wanted)
            .map(group -> IndicatorTable.Line.of(label(group), group.indicators()))
            .toList());
  }

  private static String label(Group group) {
    return Stream.of(group.colour(), group.type())
        .filter(name -> !name.isEmpty())
        .collect(joining(" · "));
  }

  public Sheet flows() {
    return Sheet.of(
        "flows",
        List.of("from", "to", "items", "detours"),
        policy.flows(),
        flow -> List.of(flow.from(), flow.to(), flow.items(), flow.detours()));
  }
}
