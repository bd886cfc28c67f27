package io.stackyard.samples.steelworks;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.routes.catalog.RouteSite;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.TableSpec;
import io.stackyard.tables.reader.DataSetReader;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SteelWorksTest {
  @Test
  void theSampleIsWhatTheGeneratorWrites(@TempDir Path folder) throws IOException {
    RouteSite site = new RouteSite();
    DataSet written = DataSetReader.read(SteelWorks.SAMPLE.writeInUse(folder), site.schema());
    DataSet sample = site.accept(DataSetReader.read(Path.of("samples/steelworks"), site.schema()));
    for (TableSpec table : site.schema().tables()) {
      assertThat(sample.table(table).cells()).isEqualTo(written.table(table).cells());
    }
  }
}
