package io.stackyard.operation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells which files of a folder have been written to their end. */
final class Arrivals {
  private static final Pattern UNFINISHED =
      Pattern.compile(
          "[.~].*|.*\\.(tmp|temp|part|partial|filepart|crdownload)", Pattern.CASE_INSENSITIVE);
  private static final int LOOKS = 12;

  private record State(long size, Instant modified) {}

  private Arrivals() {}

  /**
   * The files, oldest first, once none has changed for the quiet time. They belong together, so
   * while one keeps changing, none is given.
   */
  static List<Path> complete(Path folder, Duration quiet, BooleanSupplier cancelled)
      throws IOException {
    Map<Path, State> seen = look(folder);
    // Watched and not judged by its date, since a copy may keep the date of its source.
    for (int i = 0; i < LOOKS && !seen.isEmpty() && !cancelled.getAsBoolean(); i++) {
      pause(quiet);
      Map<Path, State> now = look(folder);
      if (now.equals(seen)) {
        return now.entrySet().stream()
            .sorted(Comparator.comparing(file -> file.getValue().modified()))
            .map(Map.Entry::getKey)
            .toList();
      }
      seen = now;
    }
    return List.of();
  }

  private static void pause(Duration time) {
    long until = System.nanoTime() + time.toNanos();
    while (until - System.nanoTime() > 0) {
      LockSupport.parkNanos(until - System.nanoTime());
    }
  }

  private static Map<Path, State> look(Path folder) throws IOException {
    Map<Path, State> states = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        if (!UNFINISHED.matcher(file.getFileName().toString()).matches()
            && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
          BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
          states.put(file, new State(facts.size(), facts.lastModifiedTime().toInstant()));
        }
      }
    }
    return states;
  }
}
