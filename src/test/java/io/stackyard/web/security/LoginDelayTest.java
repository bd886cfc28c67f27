package io.stackyard.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import io.stackyard.testing.TestClock;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class LoginDelayTest {
  private final TestClock clock = new TestClock();
  private final LoginDelay delay = new LoginDelay(clock);

  private void guess(int times) {
    for (int i = 0; i < times; i++) {
      delay.passes("ann", UUID.randomUUID().toString(), () -> false);
    }
  }

  @Test
  void fiveWrongPasswordsBarEvenTheRightOneForATimeThatDoubles() {
    guess(5);
    assertThat(delay.passes("ann", "right", () -> true)).isFalse();
    assertThat(delay.passes("bob", "right", () -> true)).isTrue();
    assertThat(delay.secondsToWait("ann")).isEqualTo(2);

    clock.set(clock.instant().plusSeconds(2));
    guess(1);
    assertThat(delay.secondsToWait("ann")).isEqualTo(4);

    clock.set(clock.instant().plusSeconds(4));
    assertThat(delay.passes("ann", "right", () -> true)).isTrue();
  }

  @Test
  void aProgramThatRepeatsAnOldPasswordLocksNobodyOut() {
    for (int i = 0; i < 20; i++) {
      delay.passes("ann", "old", () -> false);
    }
    assertThat(delay.passes("ann", "right", () -> true)).isTrue();
  }
}
