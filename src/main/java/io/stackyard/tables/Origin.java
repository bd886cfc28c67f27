package io.stackyard.tables;

/**
 * Where a table's rows came from.
 *
 * @param sheet empty unless the file is a workbook
 */
public record Origin(TableSpec spec, String file, String sheet) {
  /** Rows that the program made or stored, which no file stands behind. */
  public static Origin of(TableSpec spec) {
    return new Origin(spec, spec.name(), "");
  }
}
