package io.stackyard.routes.catalog;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.stackyard.routes.model.Disruption;
import io.stackyard.routes.model.Group;
import io.stackyard.routes.model.Indicators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The result of {@code disruptions}.
 *
 * @param changes overall, then by colour, by type and by both
 */
public record DisruptionStudy(
    String method, Trial undisturbed, List<Trial> disturbed, List<Change> changes) {

  /** One run, with the days on which production was disturbed. */
  public record Trial(
      long seed,
      List<Disruption.Day> days,
      @JsonUnwrapped Indicators overall,
      int unserved,
      List<Group> groups) {}

  /**
   * One indicator, without and with disruptions. An empty colour or type stands for all.
   *
   * @param deviation the sample standard deviation over the seeds
   */
  public record Change(
      String colour,
      String type,
      String indicator,
      double undisturbed,
      double mean,
      double deviation) {
    public boolean overall() {
      return colour.isEmpty() && type.isEmpty();
    }
  }

  static DisruptionStudy of(String method, Trial calm, List<Trial> disturbed) {
    Map<String, ToDoubleFunction<Trial>> overall = new LinkedHashMap<>();
    overall.put("items", trial -> trial.overall().items());
    overall.put("effort", trial -> (double) trial.overall().effort());
    measures().forEach((name, of) -> overall.put(name, trial -> of.applyAsDouble(trial.overall())));
    overall.put("overflow", trial -> trial.overall().overflow());
    overall.put("unserved", Trial::unserved);
    List<Change> changes = new ArrayList<>();
    overall.forEach(
        (name, of) ->
            changes.add(
                change("", "", name, of.applyAsDouble(calm), disturbed.stream().mapToDouble(of))));
    Map<List<String>, List<Indicators>> byGroup = new HashMap<>();
    for (Trial trial : disturbed) {
      for (Group group : trial.groups()) {
        byGroup
            .computeIfAbsent(List.of(group.colour(), group.type()), unused -> new ArrayList<>())
            .add(group.indicators());
      }
    }
    for (Group group : calm.groups()) {
      List<Indicators> trials = byGroup.get(List.of(group.colour(), group.type()));
      if (trials != null) {
        measures()
            .forEach(
                (name, of) ->
                    changes.add(
                        change(
                            group.colour(),
                            group.type(),
                            name,
                            of.applyAsDouble(group.indicators()),
                            trials.stream().mapToDouble(of))));
      }
    }
    return new DisruptionStudy(method, calm, disturbed, List.copyOf(changes));
  }

  private static Map<String, ToDoubleFunction<Indicators>> measures() {
    Map<String, ToDoubleFunction<Indicators>> measures = new LinkedHashMap<>();
    measures.put("extraEffort", Indicators::extraEffort);
    measures.put("storageDays", Indicators::storageDays);
    measures.put("onTime", Indicators::onTime);
    return measures;
  }

  private static Change change(
      String colour, String type, String indicator, double calm, DoubleStream disturbed) {
    double[] values = disturbed.toArray();
    double mean = Arrays.stream(values).average().orElse(calm);
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    double deviation = Math.sqrt(squares / Math.max(1, values.length - 1));
    return new Change(colour, type, indicator, calm, mean, deviation);
  }
}
