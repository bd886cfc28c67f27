package io.stackyard.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.Await;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class BackgroundLoopTest {
  private static final Duration MOMENT = Duration.ofMillis(10);

  @Test
  void itOutlivesAnError() {
    BackgroundLoop loop = new BackgroundLoop("test", MOMENT, Duration.ofHours(1));
    AtomicInteger passes = new AtomicInteger();

    loop.start(
        () -> {
          if (passes.incrementAndGet() == 1) {
            throw new OutOfMemoryError("made by a test");
          }
        });

    Await.until("another pass", () -> passes.get() > 1);
    assertThat(loop.stalled()).isFalse();
    loop.stop();
  }

  @Test
  void aStepThatHangsIsNoticedUntilItEnds() {
    BackgroundLoop loop = new BackgroundLoop("test", MOMENT, Duration.ofMillis(200));
    CountDownLatch released = new CountDownLatch(1);

    loop.start(released::await);

    Await.until("the stall to show", loop::stalled);
    released.countDown();
    Await.until("the loop to go on", () -> !loop.stalled());
    loop.stop();
  }
}
