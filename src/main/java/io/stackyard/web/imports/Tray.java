package io.stackyard.web.imports;

import static java.util.stream.Collectors.joining;

import io.stackyard.operation.HeldDeliveries;
import io.stackyard.operation.ImportTerms;
import io.stackyard.operation.Imports;
import io.stackyard.store.Site;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.Reading;
import io.stackyard.web.parts.NaturalOrder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/** The files that one person has dropped for one site, and how they want them read. */
final class Tray {
  private static final int LONGEST_NAME = 60;

  private final Path folder;
  private ReadOptions reading;
  private String version = "";
  private String held = "";
  private @Nullable Instant takenAt;

  Tray(ReadOptions reading) throws IOException {
    // The launcher puts this folder among the data, and empties it at each start.
    this.folder =
        Files.createTempDirectory(Path.of(System.getProperty("java.io.tmpdir")), "import");
    this.reading = reading;
  }

  /** Takes a file, in place of any with the same name. */
  synchronized void add(String name, InputStream bytes) throws IOException {
    version = UUID.randomUUID().toString();
    // The time that was stated for another file says nothing about this one.
    takenAt = null;
    Files.copy(bytes, folder.resolve(harmless(name)), StandardCopyOption.REPLACE_EXISTING);
  }

  /** The name still tells the table, but it is short, leads nowhere else, and suits any system. */
  private static String harmless(String name) {
    String plain =
        name.replaceAll("(?s).*[/\\\\]", "").replaceAll("^\\.|[:*?\"<>|\\p{C}]|[. ]$", "_");
    String stem = plain.replaceFirst("\\.\\w{1,5}$", "");
    String kept =
        stem.codePoints().limit(LONGEST_NAME).mapToObj(Character::toString).collect(joining());
    return (kept.isEmpty() ? "_" : kept) + plain.substring(stem.length());
  }

  synchronized void remove(String name) throws IOException {
    version = UUID.randomUUID().toString();
    if (names().contains(name)) {
      Files.delete(folder.resolve(name));
    }
  }

  synchronized List<String> names() {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .sorted(NaturalOrder.NAMES)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads the files, and works on what they hold while they cannot change. */
  synchronized <T> T read(Site site, Imports imports, Function<Reading, T> work) {
    List<String> names = names();
    Path source = names.size() == 1 ? folder.resolve(names.get(0)) : folder;
    return imports.read(site, source, name(), reading, work);
  }

  /** Takes the files of a delivery that the inbox holds. */
  synchronized void review(HeldDeliveries.Delivery delivery) throws IOException {
    for (Path file : delivery.files()) {
      try (InputStream bytes = Files.newInputStream(file)) {
        add(file.getFileName().toString(), bytes);
      }
    }
    held = delivery.name();
  }

  /** The delivery from which its files came, or empty. */
  synchronized String held() {
    return held;
  }

  synchronized ReadOptions reading() {
    return reading;
  }

  synchronized void readWith(ReadOptions other) {
    version = UUID.randomUUID().toString();
    reading = other;
  }

  /** A manager sees the preview, and so confirms whatever the files change. */
  synchronized ImportTerms terms() {
    Optional<Instant> stated = Optional.ofNullable(takenAt);
    return new ImportTerms((site, arrived) -> stated, null, true);
  }

  synchronized void takenAt(Instant moment) {
    version = UUID.randomUUID().toString();
    takenAt = moment;
  }

  synchronized String name() {
    return String.join(", ", names());
  }

  /** Changes whenever the files or their reading do. */
  synchronized String version() {
    return version;
  }

  synchronized void delete() {
    try {
      PathUtils.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
