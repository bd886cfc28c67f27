package io.stackyard.lanes.web;

import io.stackyard.lanes.model.ClassUse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** A plan's use of its classes, summed in the ways that the pages show. */
record Loads(List<ClassUse> use) {
  List<String> periods() {
    return use.stream().map(ClassUse::period).distinct().map(String::valueOf).toList();
  }

  /** The groups, in the order of the table of classes. */
  Map<String, Loads> by(Function<ClassUse, String> group) {
    return use.stream()
        .collect(
            Collectors.groupingBy(
                group,
                LinkedHashMap::new,
                Collectors.collectingAndThen(Collectors.toList(), Loads::new)));
  }

  List<Long> perPeriod(ToLongFunction<ClassUse> figure) {
    return sums(use -> String.valueOf(use.period()), figure);
  }

  List<Long> sums(Function<ClassUse, String> group, ToLongFunction<ClassUse> figure) {
    return by(group).values().stream().map(loads -> loads.sum(figure)).toList();
  }

  long sum(ToLongFunction<ClassUse> figure) {
    return use.stream().mapToLong(figure).sum();
  }

  /** The lanes that there are in any one period. */
  long lanes() {
    return perPeriod(ClassUse::lanes).stream().findFirst().orElse(0L);
  }

  long mostLanesInUse() {
    return perPeriod(ClassUse::lanesInUse).stream().max(Long::compare).orElse(0L);
  }
}
