package io.stackyard.store;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DiskTest {
  private static final long MB = 1_000_000;

  @Test
  void roomIsScarceBelowBothAGigabyteAndATenthOfTheDisk() {
    assertThat(Disk.scarceRoom(900 * MB, 100_000 * MB)).hasValue(900 * MB);
    assertThat(Disk.scarceRoom(2000 * MB, 100_000 * MB)).isEmpty();
    assertThat(Disk.scarceRoom(9 * MB, 100 * MB)).hasValue(9 * MB);
    assertThat(Disk.scarceRoom(11 * MB, 100 * MB)).isEmpty();
  }

  @Test
  void aDiskOfUnknownSizeRaisesNoAlert() {
    assertThat(Disk.scarceRoom(0, 0)).isEmpty();
  }
}
