package io.stackyard.testing;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** The real time, until a test sets another. From there it creeps on, so that order is kept. */
public final class TestClock extends Clock {
  private @Nullable Instant set;

  public synchronized void set(Instant moment) {
    set = moment;
  }

  public void set(String moment) {
    set(Instant.parse(moment));
  }

  public synchronized void reset() {
    set = null;
  }

  @Override
  public synchronized Instant instant() {
    if (set == null) {
      return Instant.now().truncatedTo(ChronoUnit.MICROS);
    }
    set = set.plus(1, ChronoUnit.MICROS);
    return set;
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    throw new UnsupportedOperationException("A site has its own zone");
  }
}
