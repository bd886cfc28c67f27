package io.stackyard.tables.container;

import io.stackyard.tables.BadInputException;
import io.stackyard.tables.FileFault;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A file on disk, or an entry of a zip.
 *
 * @param name for messages and for matching a table, never for a path
 * @param path null inside a zip
 */
public record InputFile(String name, Opener bytes, @Nullable Path path) {
  public interface Opener {
    InputStream open() throws IOException;
  }

  public static InputFile of(Path path, String name) {
    return new InputFile(name, () -> Files.newInputStream(path), path);
  }

  public static BadInputException unreadable(String file) {
    return BadInputException.inFile(
        file, FileFault.UNREADABLE_FILE.message(), FileFault.CHECK_PERMISSIONS.message());
  }

  public byte[] start(int length) throws IOException {
    try (InputStream in = bytes.open()) {
      return in.readNBytes(length);
    }
  }

  public String baseName() {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  public String ending() {
    int dot = baseName().lastIndexOf('.');
    return dot < 0 ? "" : baseName().substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public String stem() {
    int dot = baseName().lastIndexOf('.');
    return dot < 0 ? baseName() : baseName().substring(0, dot);
  }

  /** What macOS, Windows and office programs leave beside the real files. */
  public boolean isLitter() {
    return name.contains("__MACOSX") || baseName().startsWith(".") || baseName().startsWith("~$");
  }
}
