package io.stackyard.store;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.OptionalLong;
import java.util.Random;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.h2.store.fs.FilePath;

/** The disk under the data folder: its room, and files that outlast a power cut. */
public final class Disk {
  private static final long AMPLE_BYTES = 1L << 30;
  private static final int AMPLE_PERCENT = 10;
  private static final int TRIAL_BYTES = 256 * 1024;

  private Disk() {}

  /** The free bytes, if they are below both a gigabyte and a tenth of the disk. */
  public static OptionalLong scarceRoom(Home home) {
    File folder = home.folder().toFile();
    return scarceRoom(folder.getUsableSpace(), folder.getTotalSpace());
  }

  static OptionalLong scarceRoom(long free, long total) {
    return free < Math.min(AMPLE_BYTES, total * AMPLE_PERCENT / 100)
        ? OptionalLong.of(free)
        : OptionalLong.empty();
  }

  /** Gives a finished file its name. After a power cut, the name has all of it or the old file. */
  public static void moveIn(Path finished, Path file) throws IOException {
    try (FileChannel content = FileChannel.open(finished, StandardOpenOption.WRITE)) {
      content.force(true);
    }
    Files.move(finished, file, StandardCopyOption.ATOMIC_MOVE);
    syncFolderOf(file);
  }

  /** Makes it last that the file was made, moved or removed. Windows has no call for that. */
  public static void syncFolderOf(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder != null && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (FileChannel names = FileChannel.open(folder, StandardOpenOption.READ)) {
        names.force(true);
      }
    }
  }

  /** Writes a file beside the database, in the way that H2 would, and removes it. */
  static void tryWriting(Home home) throws IOException {
    FilePath trial = FilePath.get(home.h2Name() + ".trial");
    // Random, since a file system that compresses would find room for zeros.
    byte[] bytes = new byte[TRIAL_BYTES];
    new Random().nextBytes(bytes);
    try (FileChannel file = trial.open("rw")) {
      DataUtils.writeFully(file, 0, ByteBuffer.wrap(bytes));
      file.force(false);
    } catch (MVStoreException e) {
      throw new IOException(e);
    } finally {
      Files.deleteIfExists(home.folder().resolve(trial.getName()));
    }
  }
}
