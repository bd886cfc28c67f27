package io.stackyard.store;

import java.nio.file.Files;
import java.nio.file.Path;
import org.h2.store.fs.FilePath;
import org.jspecify.annotations.Nullable;

/**
 * Where an installation keeps its data.
 *
 * @param url the database, by default an H2 file in the folder
 */
public record Home(Path folder, String url) {
  static final String FILE_NAME = "stackyard.mv.db";
  private static final String H2 = "jdbc:h2:";

  static {
    FilePath.register(new SyncedFiles());
  }

  public static Home of(Path folder, @Nullable String url) {
    Path absolute = folder.toAbsolutePath().normalize();
    if (url != null && !url.isBlank()) {
      return new Home(absolute, url);
    }
    // Without async, a thread that is interrupted while it writes closes the file for all.
    // WRITE_DELAY=0 writes each commit at once. H2File compacts, so closing need not.
    return new Home(
        absolute,
        H2
            + SyncedFiles.SCHEME
            + ":async:"
            + absolute.resolve("stackyard")
            + ";WRITE_DELAY=0;COMPRESS=TRUE;MAX_COMPACT_TIME=0;LOCK_TIMEOUT=60000;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0"
            // H2 would keep 8 parsed statements, fewer than a booking with its repair runs.
            + ";QUERY_CACHE_SIZE=128");
  }

  /** As the launcher passes it to the server. */
  public static Home configured() {
    return of(
        Path.of(System.getProperty("stackyard.data", "data")),
        System.getProperty("stackyard.database"));
  }

  /** The file in which H2 keeps the default database. */
  public Path file() {
    return folder.resolve(FILE_NAME);
  }

  /** Whether the database is that file, and not one that a URL names. */
  boolean inFile() {
    return url.startsWith(H2 + SyncedFiles.SCHEME + ":");
  }

  /** The database's path as H2 spells it, with its file systems and without an ending. */
  String h2Name() {
    return url.substring(H2.length(), url.indexOf(';'));
  }

  /** A database like this one, in a folder within this one's. */
  Home within(String name) {
    Path inner = folder.resolve(name);
    return inFile()
        ? new Home(
            inner, url.replace(folder.resolve("stackyard") + ";", inner.resolve("stackyard") + ";"))
        : of(inner, null);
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
    return url.startsWith(H2);
  }

  /** The database as a message may name it, without a password. */
  @Override
  public String toString() {
    return embedded() ? "in " + folder : "at " + url.replaceAll("[?;].*", "");
  }
}
