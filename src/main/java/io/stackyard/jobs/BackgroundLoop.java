package io.stackyard.jobs;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Repeats some work on a thread of its own, outlives any error, and can tell when it hangs. */
final class BackgroundLoop {
  private static final Logger LOG = Logger.getLogger(BackgroundLoop.class.getName());
  private static final Duration LONGEST_STOP = Duration.ofSeconds(5);

  /** A part of the work. */
  interface Step {
    void run() throws Exception;
  }

  private final String name;
  private final Duration pause;
  private final Duration longestStep;
  private final CountDownLatch stopping = new CountDownLatch(1);
  private volatile long lastStep = System.nanoTime();
  private volatile @Nullable Thread thread;

  BackgroundLoop(String name, Duration pause, Duration longestStep) {
    this.name = name;
    this.pause = pause;
    this.longestStep = longestStep;
  }

  void start(Step work) {
    Thread looping = new Thread(() -> repeat(work), name);
    looping.setDaemon(true);
    lastStep = System.nanoTime();
    looping.start();
    thread = looping;
  }

  private void repeat(Step work) {
    while (stopping.getCount() > 0) {
      try {
        step("a pass", work);
        if (stopping.await(pause.toMillis(), TimeUnit.MILLISECONDS)) {
          return;
        }
      } catch (InterruptedException | VirtualMachineError evenTheLogFailed) {
        // Only stop() ends the loop.
      }
    }
  }

  /** Runs it unless the loop is stopping, and logs whatever it throws. */
  void step(String what, Step step) {
    try {
      if (stopping.getCount() > 0) {
        step.run();
      }
    } catch (Throwable failure) {
      LOG.log(Level.WARNING, "The " + name + " skipped " + what, failure);
    }
    lastStep = System.nanoTime();
  }

  /** Whether its thread is gone, or has been in one step for too long. */
  boolean stalled() {
    Thread looping = thread;
    return looping == null
        || !looping.isAlive()
        || System.nanoTime() - lastStep > pause.plus(longestStep).toNanos();
  }

  void stop() {
    stopping.countDown();
    Thread looping = thread;
    try {
      if (looping != null) {
        looping.join(LONGEST_STOP.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
