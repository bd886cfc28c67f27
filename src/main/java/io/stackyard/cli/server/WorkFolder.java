package io.stackyard.cli.server;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A running server's scratch space in the data folder. Each start empties it, so nothing piles up
 * after a kill. A lock, which ends with the process, keeps other servers out.
 */
record WorkFolder(Path path, FileChannel lock) implements AutoCloseable {
  /**
   * Takes the first scratch space that no running server holds.
   *
   * @param shared whether other nodes may use the same data folder
   */
  static WorkFolder claim(Path data, boolean shared) {
    try {
      Path work = Files.createDirectories(data.resolve("work"));
      for (int node = 1; shared || node == 1; node++) {
        FileChannel lock =
            FileChannel.open(
                work.resolve(node + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() != null) {
          return new WorkFolder(emptied(work.resolve(Integer.toString(node))), lock);
        }
        lock.close();
      }
    } catch (IOException e) {
      throw new CannotStartException(
          "The data folder "
              + data
              + " cannot be written. Check its permissions, or choose another with --data.",
          e);
    }
    throw new CannotStartException(
        "Another Stackyard is using the data folder "
            + data
            + ". Stop it, or choose another folder with --data.",
        null);
  }

  private static Path emptied(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    return Files.createDirectories(folder);
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
