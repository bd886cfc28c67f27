package io.stackyard.cli;

import io.stackyard.solver.Progress;
import java.io.PrintWriter;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One line of progress that rewrites itself. It is silent unless a person is watching. */
final class TerminalProgress implements Progress, AutoCloseable {
  private static final String CLEAR_LINE = "\r\033[K";
  private static final long PAUSE_NANOS = 100_000_000;

  // The launcher sets this, since Java cannot tell whether standard error alone is a terminal.
  private final boolean watched = Boolean.getBoolean("stackyard.terminal");
  private final PrintWriter err;
  private long shownAt = System.nanoTime() - PAUSE_NANOS;

  TerminalProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void report(Update update) {
    if (!watched || System.nanoTime() - shownAt < PAUSE_NANOS) {
      return;
    }
    shownAt = System.nanoTime();
    err.print(CLEAR_LINE + Math.round(100 * update.done()) + " %  " + update.phase());
    err.print(figure("best", update.best()) + figure("bound", update.bound()));
    err.flush();
  }

  private static String figure(String name, @Nullable Double value) {
    DecimalFormat format = new DecimalFormat("0.##", DecimalFormatSymbols.getInstance(Locale.ROOT));
    return value == null ? "" : "  " + name + " " + format.format(value);
  }

  @Override
  public synchronized void close() {
    if (watched) {
      err.print(CLEAR_LINE);
      err.flush();
    }
  }
}
