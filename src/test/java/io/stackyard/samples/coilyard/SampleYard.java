package io.stackyard.samples.coilyard;

import io.stackyard.coils.catalog.CoilSite;
import io.stackyard.coils.catalog.CoilTables;
import io.stackyard.coils.catalog.WorksReader;
import io.stackyard.coils.model.Works;
import io.stackyard.tables.reader.DataSetReader;
import java.nio.file.Path;

/** The sample that the project ships, as the planners take it. */
public final class SampleYard {
  public static final Path FOLDER = Path.of("samples", "coil-yard");

  private SampleYard() {}

  public static Works works() {
    return WorksReader.read(new CoilSite().accept(DataSetReader.read(FOLDER, CoilTables.SCHEMA)));
  }
}
