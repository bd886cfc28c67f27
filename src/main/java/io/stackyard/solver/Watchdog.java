package io.stackyard.solver;

import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Interrupts a native solver when its budget ends, since native code cannot poll it. */
final class Watchdog {
  private static final long PERIOD_MILLIS = 20;
  private static final ScheduledThreadPoolExecutor TIMER = timer();

  private final ScheduledFuture<?> watch;
  private boolean solving = true;

  Watchdog(Budget budget, Runnable interrupt) {
    watch =
        TIMER.scheduleWithFixedDelay(
            () -> look(budget, interrupt), PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  // Synchronized with standDown, so that a solver is never interrupted after it was freed.
  private synchronized void look(Budget budget, Runnable interrupt) {
    if (solving && budget.spent()) {
      interrupt.run();
    }
  }

  synchronized void standDown() {
    solving = false;
    watch.cancel(false);
  }

  private static ScheduledThreadPoolExecutor timer() {
    ScheduledThreadPoolExecutor timer =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(task, "solver-watchdog");
              thread.setDaemon(true);
              return thread;
            });
    timer.setRemoveOnCancelPolicy(true);
    timer.setKeepAliveTime(1, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
    return timer;
  }
}
