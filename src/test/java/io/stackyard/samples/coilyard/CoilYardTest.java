package io.stackyard.samples.coilyard;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.catalog.Json;
import io.stackyard.coils.model.CoilPlan;
import io.stackyard.solver.Status;
import io.stackyard.testing.Command;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoilYardTest {
  private static final Path SAMPLE = Path.of("samples", "coil-yard");

  @Test
  void theSampleIsWhatTheGeneratorWrites(@TempDir Path folder) throws IOException {
    CoilYard.SAMPLE.write(folder);

    for (String table : List.of("slots.csv", "coils.csv", "footprints.csv", "settings.csv")) {
      assertThat(SAMPLE.resolve(table)).hasSameTextualContentAs(folder.resolve(table));
    }
  }

  @Test
  void bestNeedsFewerRelocationsThanThePapersStepsAndProvesIt() {
    CoilPlan best =
        Json.read(
            Command.run("coils", SAMPLE, "--iterations", 500, "--json").out(), CoilPlan.class);
    int paper =
        Command.run("coils", SAMPLE, "--method", "paper", "--json").json().path("total").asInt();

    assertThat(best.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best.total()).isGreaterThan(best.mandatory()).isLessThan(paper);
  }
}
