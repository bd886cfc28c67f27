package io.stackyard.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Every page that the application declares. */
final class Pages {
  private Pages() {}

  static List<Screen> all() {
    List<Screen> all = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("webapp", "WEB-INF", "pages"))) {
      for (Path file : files.sorted().toList()) {
        all.addAll(Screen.parseAll(Files.readString(file)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return all;
  }
}
