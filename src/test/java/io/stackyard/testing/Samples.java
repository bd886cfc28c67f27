package io.stackyard.testing;

import io.stackyard.catalog.Catalog;
import io.stackyard.tables.ReadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The sample sites that the project ships. */
public final class Samples {
  private Samples() {}

  /** The folder of the sample for a kind of site. */
  public static Path of(String kind) {
    try (Stream<Path> folders = Files.list(Path.of("samples"))) {
      return folders
          .filter(Files::isDirectory)
          .filter(folder -> Catalog.kindOf(folder, ReadOptions.DEFAULT).name().equals(kind))
          .findAny()
          .orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
