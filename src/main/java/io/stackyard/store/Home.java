package io.stackyard.store;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where an installation keeps its data.
 *
 * @param url the database, by default an H2 file in the folder
 */
public record Home(Path folder, String url) {
  public static Home of(Path folder, @Nullable String url) {
    Path absolute = folder.toAbsolutePath().normalize();
    if (url != null && !url.isBlank()) {
      return new Home(absolute, url);
    }
    // Without WRITE_DELAY=0, a kill loses commits that were already acknowledged. Without async, a
    // thread that is interrupted while it writes, as Quartz's is at a stop, closes the file for
    // all.
    return new Home(
        absolute,
        "jdbc:h2:async:"
            + absolute.resolve("stackyard")
            + ";WRITE_DELAY=0;LOCK_TIMEOUT=60000;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0");
  }

  /** As the launcher passes it to the server. */
  public static Home configured() {
    return of(
        Path.of(System.getProperty("stackyard.data", "data")),
        System.getProperty("stackyard.database"));
  }

  /** The file in which H2 keeps the default database. */
  public Path file() {
    return folder.resolve("stackyard.mv.db");
  }

  /** H2 would otherwise create an empty one in a mistyped folder. */
  void requireDatabase() {
    if (embedded() && !Files.exists(file())) {
      throw new UnusableDatabaseException(
          "There is no database " + this + ". Name its folder with --data.", null);
    }
  }

  /** Whether the database lives inside this process, so that no other node can share it. */
  public boolean embedded() {
    return url.startsWith("jdbc:h2:");
  }

  /** The database as a message may name it, without a password. */
  @Override
  public String toString() {
    return embedded() ? "in " + folder : "at " + url.replaceAll("[?;].*", "");
  }
}
