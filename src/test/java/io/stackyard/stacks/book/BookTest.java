package io.stackyard.stacks.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BookTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theSixRulesHoldThroughThousandsOfSteps(boolean mixBatches) {
    Map<String, Integer> seen = new TreeMap<>();
    for (long seed = 0; seed < Long.getLong("seeds", 4); seed++) {
      Walk.play(new PlainSite(), seed, mixBatches, 1000)
          .forEach((kind, count) -> seen.merge(kind, count, Integer::sum));
    }

    assertThat(seen)
        .containsKeys(
            "put-away",
            "advice",
            "shipment",
            "refusal",
            "move",
            "count",
            "undo",
            "rename",
            "late export",
            "refused export",
            "carried off",
            "product renamed",
            "blind shipment",
            "blind refusal");
  }
}
