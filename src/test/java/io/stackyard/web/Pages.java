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
    try (Stream<Path> files = Files.walk(Path.of("webapp", "WEB-INF"))) {
      for (Path file : files.filter(each -> each.endsWith("pages.txt")).sorted().toList()) {
        all.addAll(Screen.parseAll(Files.readString(file)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return all;
  }
}
