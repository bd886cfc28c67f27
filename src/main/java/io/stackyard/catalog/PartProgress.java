package io.stackyard.catalog;

import io.stackyard.solver.Progress;
import java.util.Arrays;

/** Joins the progress of a run's parts, which may work at the same time, into one figure. */
public final class PartProgress {
  private final Progress whole;
  private final double[] done;
  private String phase = "parts";

  public PartProgress(Progress whole, int parts) {
    this.whole = whole;
    this.done = new double[parts];
  }

  /** Hears how far one part is. Its best value is left out, since it is not the run's. */
  public Progress of(int part) {
    return new Progress() {
      @Override
      public void report(Update update) {
        reached(part, update);
      }

      @Override
      public boolean cancelled() {
        return whole.cancelled();
      }
    };
  }

  public synchronized void finished(int part) {
    reached(part, new Progress.Update(phase, 1, null, null));
  }

  private synchronized void reached(int part, Progress.Update update) {
    phase = update.phase();
    done[part] = update.done();
    whole.report(new Progress.Update(phase, Arrays.stream(done).sum() / done.length, null, null));
  }
}
