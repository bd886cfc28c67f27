package io.stackyard.operation;

import io.stackyard.tables.InputLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;

/** Holds an upload on disk while it is read, so that its size costs no memory. */
public final class Uploads {
  private Uploads() {}

  public static <T> T with(InputStream body, Function<Path, T> read) {
    try {
      // The launcher puts this folder among the data, and empties it at each start.
      Path own = Files.createTempDirectory(Path.of(System.getProperty("java.io.tmpdir")), "upload");
      try {
        Path file = own.resolve("upload");
        try (OutputStream out = Files.newOutputStream(file)) {
          if (IOUtils.copyLarge(body, out, 0, InputLimits.FILE_BYTES + 1)
              > InputLimits.FILE_BYTES) {
            throw InputLimits.fileTooLarge("upload");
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
