package io.stackyard.rolls.model;

import java.util.Locale;

/** The eight terms of the rating E, with the weights that the paper's warehouse manager chose. */
public enum Term {
  DATE(150),
  ORDER(5),
  SHIP(1),
  EMPTY(20),
  SMALL(40),
  DISTR(25),
  CAP(20),
  COMPL(50);

  private final int usualWeight;

  Term(int usualWeight) {
    this.usualWeight = usualWeight;
  }

  public int usualWeight() {
    return usualWeight;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
