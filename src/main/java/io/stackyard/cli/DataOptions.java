package io.stackyard.cli;

import io.stackyard.store.Home;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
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

  /** For a command, where the libraries would otherwise tell of each connection and migration. */
  Home quietHome() {
    Logger.getLogger("").setLevel(Level.SEVERE);
    return Home.of(folder, database);
  }

  Path absoluteFolder() {
    return folder.toAbsolutePath().normalize();
  }
}
