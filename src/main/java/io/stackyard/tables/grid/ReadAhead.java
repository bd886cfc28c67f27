package io.stackyard.tables.grid;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Parses a large grid on a second core, while the caller takes its lines. */
public final class ReadAhead {
  private static final int WORTH_A_THREAD = 10_000;
  private static final int CELLS_AT_ONCE = 4_000;
  private static final int BATCHES_AHEAD = 8;

  private final BlockingQueue<List<Grid.Line>> batches = new ArrayBlockingQueue<>(BATCHES_AHEAD);
  private volatile boolean wanted = true;
  private List<Grid.Line> batch = new ArrayList<>();
  private int cells;

  private ReadAhead() {}

  /** As {@link Grid#scan}. The visitor runs in the caller's thread. */
  public static void scan(Grid grid, Grid.Visitor visitor) {
    if (grid.mostRows() < WORTH_A_THREAD) {
      grid.scan(visitor);
      return;
    }
    ReadAhead ahead = new ReadAhead();
    CompletableFuture<Void> parsing =
        CompletableFuture.runAsync(
            () -> ahead.parse(grid), work -> new Thread(work, "read-ahead").start());
    try {
      ahead.deliver(visitor, parsing);
      parsing.join();
    } catch (CompletionException failed) {
      throw ExceptionUtils.asRuntimeException(requireNonNull(failed.getCause()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } finally {
      // The file is closed next, so the parser must have stopped.
      ahead.wanted = false;
      ahead.batches.clear();
      parsing.exceptionally(reported -> null).join();
    }
  }

  private void deliver(Grid.Visitor visitor, CompletableFuture<Void> parsing)
      throws InterruptedException {
    while (!parsing.isDone() || !batches.isEmpty()) {
      for (Grid.Line line :
          requireNonNullElse(batches.poll(1, TimeUnit.MILLISECONDS), List.<Grid.Line>of())) {
        wanted = wanted && visitor.visit(line);
      }
    }
  }

  private void parse(Grid grid) {
    grid.scan(
        line -> {
          batch.add(line);
          cells += line.cells().size();
          if (cells >= CELLS_AT_ONCE) {
            handOver();
          }
          return wanted;
        });
    handOver();
  }

  private void handOver() {
    try {
      batches.put(batch);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
    batch = new ArrayList<>();
    cells = 0;
  }
}
