package io.stackyard.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePathWrapper;
import org.jspecify.annotations.Nullable;

/**
 * A file system for H2 in which a commit is on the disk when it returns. H2 itself syncs only when
 * it closes. It writes each commit as one chunk.
 */
public final class SyncedFiles extends FilePathWrapper {
  static final String SCHEME = "synced";

  /** H2's unit of space. A chunk's footer is in its last block. */
  private static final int BLOCK = 4096;

  @Override
  public String getScheme() {
    return SCHEME;
  }

  @Override
  public FileChannel open(String mode) throws IOException {
    FileChannel file = getBase().open(mode);
    return name.endsWith(Home.FILE_NAME) ? new SyncedFile(file) : file;
  }

  private static final class SyncedFile extends FileBaseDefault {
    private final FileChannel file;

    // After a failed sync, nobody knows what the disk holds, and a later sync may pass regardless.
    private volatile @Nullable IOException failure;

    private boolean headerWritten;

    SyncedFile(FileChannel file) {
      this.file = file;
    }

    /**
     * H2 takes a chunk for whole if its header and footer agree. A disk may write blocks in any
     * order, so the footer follows only when the rest is there.
     */
    @Override
    public synchronized int write(ByteBuffer source, long position) throws IOException {
      int length = source.remaining();
      if (position == 0) {
        // CrashRecovery needs only the first header, which takes back that the file is closed.
        write(source.slice(), position, !headerWritten);
        headerWritten = true;
      } else {
        int body = Math.max(0, length - BLOCK);
        write(source.slice(source.position(), body), position, body > 0);
        write(source.slice(source.position() + body, length - body), position + body, true);
      }
      source.position(source.limit());
      return length;
    }

    private void write(ByteBuffer part, long position, boolean sync) throws IOException {
      requireSound();
      try {
        while (part.hasRemaining()) {
          file.write(part, position + part.position());
        }
        if (sync) {
          file.force(false);
        }
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }

    private void requireSound() throws IOException {
      if (failure != null) {
        throw new IOException("An earlier write failed", failure);
      }
    }

    @Override
    protected void implTruncate(long size) throws IOException {
      requireSound();
      file.truncate(size);
    }

    /** Every chunk is synced already. */
    @Override
    public void force(boolean metaData) throws IOException {
      requireSound();
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // A read need not wait for a sync.
    public int read(ByteBuffer target, long position) throws IOException {
      return file.read(target, position);
    }

    @Override
    public long size() throws IOException {
      return file.size();
    }

    @Override
    public @Nullable FileLock tryLock(long position, long size, boolean shared) throws IOException {
      return file.tryLock(position, size, shared);
    }

    @Override
    protected void implCloseChannel() throws IOException {
      file.close();
    }
  }
}
