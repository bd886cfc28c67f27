package io.stackyard.stacks.model;

import java.time.LocalDate;
import java.util.Comparator;

/** The columns of one product in one place. Their age is {@code received}, then the sequence. */
public record Lot(Place place, String product, int columns, LocalDate received, int sequence) {
  public static final Comparator<Lot> OLDEST_FIRST =
      Comparator.comparing(Lot::received).thenComparingInt(Lot::sequence);

  public Lot withColumns(int other) {
    return new Lot(place, product, other, received, sequence);
  }

  /** Moved stock keeps its age. */
  public Lot movedTo(Place other) {
    return new Lot(other, product, columns, received, sequence);
  }
}
