package io.stackyard.samples.coilyard;

import io.stackyard.catalog.coils.CoilSite;
import io.stackyard.catalog.coils.CoilTables;
import io.stackyard.catalog.coils.WorksReader;
import io.stackyard.coils.Works;
import io.stackyard.tables.DataSetReader;
import java.nio.file.Path;

/** The sample that the project ships, as the planners take it. */
public final class SampleYard {
  public static final Path FOLDER = Path.of("samples", "coil-yard");

  private SampleYard() {}

  public static Works works() {
    return WorksReader.read(new CoilSite().accept(DataSetReader.read(FOLDER, CoilTables.SCHEMA)));
  }
}
