package io.stackyard.operation;

import io.stackyard.tables.Allowance;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Problem;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Keeps imports within the server's heap, so that one large file cannot stop the other sites. */
final class ImportHeap implements Allowance, AutoCloseable {
  private static final long MEGABYTE = 1 << 20;

  /** What the server, its caches and its runs need beside an import. */
  private static final long RESERVED = 160 * MEGABYTE;

  /** A row is held as it was read, as it is compared, and as it is stored. */
  private static final long BYTES_PER_ROW = 260;

  private static final long BYTES_PER_CELL = 80;

  /** Imports above this size take turns, since each may use all the room. */
  private static final long SMALL = 16 * MEGABYTE;

  private static final Lock TURN = new ReentrantLock(true);

  private final long heap;
  private long claimed;
  private boolean hasTurn;

  ImportHeap(long heap) {
    this.heap = heap;
  }

  static ImportHeap ofServer() {
    return new ImportHeap(Runtime.getRuntime().maxMemory());
  }

  @Override
  public void claimRows(String file, long rows, int columns) {
    claimBytes(file, rows * (BYTES_PER_ROW + columns * BYTES_PER_CELL));
  }

  @Override
  public void claimBytes(String file, long bytes) {
    if (claimed + bytes > SMALL && claimed + bytes > heap - RESERVED) {
      // The JVM offers a little less than -Xmx, so the advice has a tenth to spare.
      long needed = (claimed + bytes + RESERVED) * 11 / 10 / MEGABYTE / 128 * 128 + 128;
      throw new BadInputException(
          Problem.inFile(
              file,
              Refusal.HEAP_TOO_SMALL.message(needed, heap / MEGABYTE),
              Refusal.GIVE_MORE_HEAP.message(needed)));
    }
    claimed += bytes;
    if (claimed > SMALL && !hasTurn) {
      TURN.lock();
      hasTurn = true;
    }
  }

  @Override
  public void close() {
    if (hasTurn) {
      hasTurn = false;
      TURN.unlock();
    }
  }
}
