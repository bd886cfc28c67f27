package io.stackyard.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where an installation keeps its data. */
final class DataOptions {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder for the database, inboxes and logs. Default: ${DEFAULT-VALUE}")
  Path folder = Path.of(System.getProperty("stackyard.home.data", "data"));

  @Option(
      names = "--database",
      paramLabel = "JDBC-URL",
      description = "A PostgreSQL database to use in place of H2 in that folder.")
  @Nullable String database;

  Path absoluteFolder() {
    return folder.toAbsolutePath().normalize();
  }
}
