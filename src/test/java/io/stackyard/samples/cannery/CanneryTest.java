package io.stackyard.samples.cannery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CanneryTest {
  @Test
  void theSampleIsWhatItsGeneratorWrites(@TempDir Path folder) throws IOException {
    Cannery.SAMPLE.write(folder);
    for (String table : List.of("classes.csv", "products.csv", "stock.csv", "flows.csv")) {
      assertThat(Files.readAllLines(Path.of("samples", "cannery", table)))
          .isEqualTo(Files.readAllLines(folder.resolve(table)));
    }
  }
}
