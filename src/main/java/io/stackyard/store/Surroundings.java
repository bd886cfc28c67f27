package io.stackyard.store;

import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import java.time.Clock;
import java.time.Duration;
import java.time.temporal.ChronoUnit;

/** What the application takes from its machine. Tests put their own in its place. */
@Dependent
public class Surroundings {
  @Produces
  Home home() {
    return Home.configured();
  }

  /** Ticks in microseconds, which both databases keep exactly, so that stored hashes hold. */
  @Produces
  Clock clock() {
    return new BackdatingClock(Clock.tick(Clock.systemUTC(), Duration.of(1, ChronoUnit.MICROS)));
  }
}
