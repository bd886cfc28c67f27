package io.stackyard.lanes.catalog;

import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.lanes.model.ModelVariant;
import io.stackyard.lanes.model.Supply;
import java.util.List;

/** The command {@code lanes models}: the four models under one kind of supply. */
public final class ModelComparison extends PlanComparison {
  public static final String NAME = "lanes-models";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Plans a lane warehouse under each of its four models, and sets them side by side.";
  }

  @Override
  public List<Option> options() {
    return List.of(LanePlanner.SUPPLY, LanePlanner.METHOD, LanePlanner.DRAWS);
  }

  @Override
  List<ModelVariant> rules(Options options) {
    return ModelVariant.MODELS.stream()
        .map(model -> new ModelVariant(model, Supply.of(options.text(LaneOption.SUPPLY))))
        .toList();
  }

  @Override
  String word(ModelVariant rules) {
    return "model_" + rules.model();
  }
}
