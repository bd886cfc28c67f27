package io.stackyard.store;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;

/** The real time, except on a thread that is playing the demo's made-up past. */
public final class BackdatingClock extends Clock {
  private static final ThreadLocal<Instant> PLAYED = new ThreadLocal<>();

  private final Clock real;

  public BackdatingClock(Clock real) {
    this.real = real;
  }

  /** Does the work as if it began at that moment. Other threads keep the real time. */
  public static void at(Instant moment, Runnable work) {
    Instant outer = PLAYED.get();
    PLAYED.set(moment);
    try {
      work.run();
    } finally {
      PLAYED.set(outer);
    }
  }

  @Override
  public Instant instant() {
    Instant played = PLAYED.get();
    if (played == null) {
      return real.instant();
    }
    // It creeps on, so that entries keep their order.
    PLAYED.set(played.plus(1, ChronoUnit.MILLIS));
    return played;
  }

  @Override
  public ZoneId getZone() {
    return real.getZone();
  }

  @Override
  public Clock withZone(ZoneId zone) {
    return new BackdatingClock(real.withZone(zone));
  }
}
