package io.stackyard.testing;

import io.stackyard.store.Home;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Empty databases for tests: on H2, or on PostgreSQL with {@code -Dstackyard.test.postgres=true}.
 */
public final class Databases {
  private Databases() {}

  public static Home fresh() {
    return Boolean.getBoolean("stackyard.test.postgres")
        ? Home.of(folder(), Postgres.shared().newDatabase())
        : Home.of(folder(), null);
  }

  /** Under {@code target}, so that a clean build removes it. */
  public static Path folder() {
    try {
      return Files.createTempDirectory(Files.createDirectories(Path.of("target", "test-data")), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
