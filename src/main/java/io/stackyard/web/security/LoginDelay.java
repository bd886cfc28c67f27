package io.stackyard.web.security;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.stackyard.operation.Secrets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;

/**
 * Slows guessing. After five wrong passwords for one name from one address, no password is tried
 * for two seconds, and each further wrong one doubles that.
 */
final class LoginDelay {
  private static final int FREE_TRIES = 4;
  private static final int MOST_DOUBLINGS = 9;
  private static final int MOST_REMEMBERED = 100_000;

  private static final class Failures {
    int count;
    String lastGuess = "";
    Instant barredUntil = Instant.EPOCH;
  }

  private final Clock clock;
  private final LoadingCache<String, Failures> failures =
      Caffeine.newBuilder()
          .maximumSize(MOST_REMEMBERED)
          .expireAfterAccess(Duration.ofHours(1))
          .build(who -> new Failures());

  LoginDelay(Clock clock) {
    this.clock = clock;
  }

  /**
   * Runs the check unless the caller has to wait. One caller's checks take turns, so that guessing
   * in parallel gains nothing.
   */
  boolean passes(String who, String password, BooleanSupplier check) {
    Failures past = failures.get(Secrets.digest(who));
    synchronized (past) {
      if (clock.instant().isBefore(past.barredUntil)) {
        return false;
      }
      if (check.getAsBoolean()) {
        past.count = 0;
        return true;
      }
      // A program that repeats an old password is not guessing, and should lock nobody out.
      String guess = Secrets.digest(who + password);
      if (!guess.equals(past.lastGuess) && ++past.count > FREE_TRIES) {
        past.barredUntil =
            clock.instant().plusSeconds(1L << Math.min(past.count - FREE_TRIES, MOST_DOUBLINGS));
      }
      past.lastGuess = guess;
      return false;
    }
  }

  /** Rounded up, and 0 for a caller who may try now. */
  long secondsToWait(String who) {
    Failures past = failures.get(Secrets.digest(who));
    synchronized (past) {
      long millis = Duration.between(clock.instant(), past.barredUntil).toMillis();
      return Math.max(0, Math.floorDiv(millis + 999, 1000));
    }
  }
}
