package io.stackyard.web.stacks;

import io.stackyard.stacks.Day;
import java.util.function.BiFunction;
import java.util.Map;
import java.util.ArrayList;
import static java.util.stream.Collectors.toMap;
import io.stackyard.stacks.Warehouse;
import java.util.HashMap;
import io.stackyard.stacks.Layout;
import io.stackyard.stacks.PinnedStarts;
import java.util.List;
import io.stackyard.stacks.Demand;
import java.util.Set;
import io.stackyard.stacks.ProductRules;
import io.stackyard.stacks.Stack;

/** A day with one thing changed. */
final class WhatIf {
  private WhatIf() {}

  /**
   * No product may take this stack, and its pin is dropped. Unlike a blocked stack it still counts
   * as room, so that the two scores can be compared.
   */
  static Day keptEmpty(Day day, String name) {
    int index = day.layout().indexOf(name);
    // No real block has an empty name.
    String ownBlock = "";
    List<Stack> stacks = new ArrayList<>(day.layout().stacks());
    Stack old = stacks.get(index);
    stacks.set(index, new Stack(name, ownBlock, old.position(), old.department(), old.capacity(), old.blocked()));
    Map<String, ProductRules> forbidding =
        rules(day, (product, rules) -> {
          Map<String, ProductRules.Limit> limits = new HashMap<>(rules.limits());
          limits.put(ownBlock, new ProductRules.Limit(0, 0));
          return new ProductRules(rules.preferred(), rules.delta(), limits);
        });
    Day changed = new Day(
        new Warehouse(new Layout(stacks, day.layout().pairs()), forbidding, day.successors()),
        day.stock(),
        day.storage(),
        day.pins().stream().filter(pin -> pin.stack() != index).toList());
    PinnedStarts.of(changed);
    return changed;
  }

  static Day withDelta(Day day, Set<String> products, int delta) {
    Map<String, ProductRules> priced =
        rules(day, (product, rules) -> products.contains(product) ? new ProductRules(rules.preferred(), delta, rules.limits()) : rules);
    return new Day(new Warehouse(day.layout(), priced, day.successors()), day.stock(), day.storage(), day.pins());
  }

  private static Map<String, ProductRules> rules(Day day, BiFunction<String, ProductRules, ProductRules> change) {
    return day.storage().stream()
        .map(Demand::product)
        .collect(toMap(product -> product, product -> change.apply(product, day.warehouse().rules(product))));
  }
}
