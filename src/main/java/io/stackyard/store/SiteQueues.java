package io.stackyard.store;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.hibernate.JDBCException;
import org.jspecify.annotations.Nullable;

/**
 * Lets this node's writers of one site wait in line before they take a connection. However many
 * wait for a site that another node holds, they use one connection, and other sites go on.
 */
final class SiteQueues {
  // A wait that is broken off to look loses its place in line, so looks are rare unless it stalls.
  private static final long LOOK_MILLIS = 1000;
  private static final long STALLED_LOOK_MILLIS = 50;

  /** For writers on this node, who are known to be at work, as on a large import. */
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(60);

  /** When the first in line has waited this long for the database's lock, the others give up. */
  private static final Duration HELD_ELSEWHERE = Duration.ofSeconds(3);

  private final Map<Long, Queue> queues = new ConcurrentHashMap<>();

  /** The line for one site. */
  static final class Queue {
    private final ReentrantLock turn = new ReentrantLock(true);
    private volatile @Nullable Long askedAt;

    /** The first in line has got the database's lock. */
    void locked() {
      askedAt = null;
    }

    /** Lets the next one in. It may be called twice. */
    void leave() {
      if (turn.isHeldByCurrentThread()) {
        turn.unlock();
      }
    }

    private void await() throws InterruptedException {
      long start = System.nanoTime();
      while (!turn.tryLock(stalled() ? STALLED_LOOK_MILLIS : LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
        if (over(start, LONGEST_WAIT) || stalled()) {
          throw busy(null);
        }
      }
      if (askedAt == null) {
        askedAt = System.nanoTime();
      }
    }

    private boolean stalled() {
      return over(askedAt, HELD_ELSEWHERE);
    }

    private static boolean over(@Nullable Long start, Duration limit) {
      return start != null && System.nanoTime() - start > limit.toNanos();
    }
  }

  /** Waits until the caller is first in line. */
  Queue enter(long siteId) {
    Queue queue = queues.computeIfAbsent(siteId, id -> new Queue());
    try {
      queue.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw busy(e);
    }
    return queue;
  }

  private static RuntimeException busy(@Nullable Throwable cause) {
    return new JDBCException("No turn came", OutageException.ofLock(cause));
  }
}
