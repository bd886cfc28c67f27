package io.stackyard.store;

import io.stackyard.tables.Row;
import io.stackyard.tables.TableSpec;
import java.util.List;

/** A bean through which a kind shows its book as tables. They are views, and are never stored. */
public interface BookTables {
  boolean shows(TableSpec spec);

  /** Whether the site has such a table at all. */
  boolean has(Site site, TableSpec spec);

  List<Row> rows(Site site, TableSpec spec);
}
