package io.stackyard.stacks.search;

import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Day;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.reader.DataSetReader;
import java.nio.file.Path;

/** Days of a mill's size, from files. */
public final class MillDays {
  private MillDays() {}

  /** The earliest day of a data set. */
  public static Day read(Path source) {
    StackSite site = new StackSite();
    DataSet data = site.accept(DataSetReader.read(source, site.schema()));
    return DayMapping.day(data, DayMapping.dates(data, StackTables.STORAGE).get(0));
  }
}
