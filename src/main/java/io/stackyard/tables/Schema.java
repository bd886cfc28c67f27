package io.stackyard.tables;

import java.util.List;
import java.util.Optional;

/** The tables of one kind of site. A table comes after those that it refers to. */
public record Schema(List<TableSpec> tables) {
  public static Schema of(TableSpec... tables) {
    return new Schema(List.of(tables));
  }

  /** Those that people fill in. */
  public List<TableSpec> offered() {
    return tables.stream().filter(spec -> !spec.bookkeeping()).toList();
  }

  public List<String> names() {
    return tables.stream().map(TableSpec::name).toList();
  }

  public Optional<TableSpec> find(String name) {
    return tables.stream().filter(table -> table.name().equals(name)).findFirst();
  }

  /**
   * Checks what spans rows and tables: required tables, keys, references and settings.
   *
   * @return the data with each reference spelt as the name that it means
   * @throws BadInputException with every problem
   */
  public DataSet resolve(DataSet data) {
    return resolve(data, false);
  }

  /** As {@link #resolve}, but required tables and settings may be missing. */
  public DataSet resolveSoFar(DataSet data) {
    return resolve(data, true);
  }

  private DataSet resolve(DataSet data, boolean partial) {
    Problems problems = new Problems();
    DataSet resolved = CrossChecks.run(this, data, partial, problems);
    problems.throwIfAny();
    return resolved;
  }
}
