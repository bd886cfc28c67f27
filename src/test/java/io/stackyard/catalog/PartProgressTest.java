package io.stackyard.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.solver.Progress;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PartProgressTest {
  @Test
  void theRunIsAsFarAsItsPartsAreOnAverage() {
    List<Progress.Update> heard = new ArrayList<>();
    PartProgress parts = new PartProgress(heard::add, 4);
    parts.finished(0);
    parts.of(2).report(new Progress.Update("search", 0.5, 7.0, 6.0));
    parts.finished(2);
    assertThat(heard)
        .containsExactly(
            new Progress.Update("parts", 0.25, null, null),
            new Progress.Update("search", 0.375, null, null),
            new Progress.Update("search", 0.5, null, null));
  }
}
