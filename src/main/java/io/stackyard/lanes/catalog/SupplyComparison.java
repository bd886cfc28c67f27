package io.stackyard.lanes.catalog;

import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Supply;
import java.util.List;
import java.util.stream.Stream;

/** The command {@code lanes supplies}: what the robust plan is worth against the other three. */
public final class SupplyComparison extends PlanComparison {
  public static final String NAME = "lanes-supplies";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Plans a lane warehouse under each kind of supply, and shows how often each plan fails.";
  }

  @Override
  public List<Option> options() {
    return List.of(LanePlanner.MODEL, LanePlanner.METHOD, LanePlanner.DRAWS);
  }

  @Override
  List<ModelVariant> rules(Options options) {
    return Stream.of(Supply.values())
        .map(supply -> new ModelVariant(options.whole(LaneOption.MODEL), supply))
        .toList();
  }

  @Override
  String word(ModelVariant rules) {
    return rules.supply().word();
  }
}
