package io.stackyard.operation;

import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;

/** Holds an upload on disk while it is read, so that its size costs no memory. */
@ApplicationScoped
public class Uploads {
  private static final long LARGEST = 100L << 20;

  @Inject Home home;
  private Path folder;

  /** What a killed server left is removed. Another node's uploads are younger than that. */
  @PostConstruct
  void tidy() {
    Instant old = Instant.now().minus(home.embedded() ? Duration.ZERO : Duration.ofHours(1));
    folder = home.folder().resolve("uploads");
    try (Stream<Path> left = Files.list(Files.createDirectories(folder))) {
      for (Path each : left.toList()) {
        if (Files.getLastModifiedTime(each).toInstant().isBefore(old)) {
          PathUtils.delete(each);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public <T> T with(InputStream body, Function<Path, T> read) {
    try {
      Path own = Files.createTempDirectory(folder, null);
      try {
        Path file = own.resolve("upload");
        try (OutputStream out = Files.newOutputStream(file)) {
          if (IOUtils.copyLarge(body, out, 0, LARGEST + 1) > LARGEST) {
            throw new BadInputException("The upload is over the limit of 100 MB.");
          }
        }
        return read.apply(file);
      } finally {
        PathUtils.delete(own);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
