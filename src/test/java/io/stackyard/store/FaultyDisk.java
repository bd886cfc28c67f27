package io.stackyard.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;
import org.jspecify.annotations.Nullable;

/** A disk under H2 that fails when a test says so. One can be in use at a time. */
final class FaultyDisk implements AutoCloseable {
  private static final int BLOCK = 4096;
  private static volatile FaultyDisk current = new FaultyDisk(0);

  /** How it fails. */
  enum Fault {
    /** A write breaks off at any byte. */
    FULL,
    /** Of the blocks that were not yet synced, any may be lost. */
    POWER_CUT,
    /** H2 cannot get a buffer for its write. */
    NO_MEMORY
  }

  private final Random random;
  private @Nullable Fault coming;
  private int writesLeft;
  private boolean failing;
  private int failures;
  private int syncs;
  private Runnable afterWrite = () -> {};

  FaultyDisk(long seed) {
    random = new Random(seed);
  }

  /** The same home, on this disk. */
  Home under(Home home) {
    FilePath.register(new Files());
    current = this;
    return new Home(home.folder(), home.url().replace(":async:", ":faulty:async:"));
  }

  synchronized void failAfter(int writes, Fault fault) {
    writesLeft = writes;
    coming = fault;
  }

  synchronized void mend() {
    coming = null;
    failing = false;
  }

  synchronized void afterEachWrite(Runnable action) {
    afterWrite = action;
  }

  synchronized int failures() {
    return failures;
  }

  synchronized int syncs() {
    return syncs;
  }

  @Override
  public void close() {
    mend();
    afterEachWrite(() -> {});
  }

  private boolean strikes(Fault fault) {
    if (coming != fault || writesLeft-- > 0) {
      return false;
    }
    coming = null;
    failing = fault != Fault.NO_MEMORY;
    failures++;
    return true;
  }

  /** H2 makes one for each path. */
  public static final class Files extends FilePathWrapper {
    @Override
    public String getScheme() {
      return "faulty";
    }

    @Override
    public FileChannel open(String mode) throws IOException {
      return current.new Channel(getBase().open(mode));
    }
  }

  /** What a block held before a write that is not yet synced. */
  private record Overwritten(long position, ByteBuffer content) {}

  @SuppressWarnings("UnsynchronizedOverridesSynchronized") // It locks the whole disk.
  private final class Channel extends FileBaseDefault {
    private final FileChannel file;
    private final List<Overwritten> unsynced = new ArrayList<>();

    Channel(FileChannel file) {
      this.file = file;
    }

    @Override
    public int write(ByteBuffer source, long position) throws IOException {
      synchronized (FaultyDisk.this) {
        if (strikes(Fault.NO_MEMORY)) {
          throw new OutOfMemoryError("made by a test");
        }
        if (strikes(Fault.FULL)) {
          file.write(source.slice(source.position(), random.nextInt(source.remaining())), position);
        }
        if (failing) {
          throw new IOException("No space left on device");
        }
        for (long at = position; at < position + source.remaining(); at += BLOCK) {
          ByteBuffer before = ByteBuffer.allocate(BLOCK);
          file.read(before, at);
          unsynced.add(new Overwritten(at, before.clear()));
        }
        int written = file.write(source, position);
        afterWrite.run();
        return written;
      }
    }

    /** The real disk needs no sync, since only this one fails. */
    @Override
    public void force(boolean metaData) throws IOException {
      synchronized (FaultyDisk.this) {
        if (strikes(Fault.POWER_CUT)) {
          for (Overwritten block : unsynced) {
            if (random.nextBoolean()) {
              file.write(block.content(), block.position());
            }
          }
        }
        unsynced.clear();
        if (failing) {
          throw new IOException("Input/output error");
        }
        syncs++;
      }
    }

    @Override
    protected void implTruncate(long size) throws IOException {
      file.truncate(size);
    }

    @Override
    public int read(ByteBuffer target, long position) throws IOException {
      return file.read(target, position);
    }

    @Override
    public long size() throws IOException {
      return file.size();
    }

    @Override
    public FileLock tryLock(long position, long size, boolean shared) throws IOException {
      return file.tryLock(position, size, shared);
    }

    @Override
    protected void implCloseChannel() throws IOException {
      file.close();
    }
  }
}
