package io.stackyard.coils.model;

import java.util.Comparator;

/** The width class and diameter class of a coil or a slot. */
public record Size(int width, int diameter) implements Comparable<Size> {
  private static final Comparator<Size> ORDER =
      Comparator.comparingInt(Size::width).thenComparingInt(Size::diameter);

  public boolean fits(Size slot) {
    return width <= slot.width && diameter <= slot.diameter;
  }

  @Override
  public int compareTo(Size other) {
    return ORDER.compare(this, other);
  }

  /** Width, then diameter, as in {@code 9×10}. */
  public String label() {
    return width + "×" + diameter;
  }
}
