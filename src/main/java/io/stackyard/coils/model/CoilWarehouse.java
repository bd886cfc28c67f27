package io.stackyard.coils.model;

import java.util.Map;

/** A warehouse, with its number of slots of each class. */
public record CoilWarehouse(String name, Map<Size, Integer> slots) {
  public long slotsFor(Size coil) {
    return slots.entrySet().stream()
        .filter(each -> coil.fits(each.getKey()))
        .mapToLong(Map.Entry::getValue)
        .sum();
  }

  public long capacity() {
    return slotsFor(new Size(1, 1));
  }
}
