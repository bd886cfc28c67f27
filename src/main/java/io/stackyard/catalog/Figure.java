package io.stackyard.catalog;

/**
 * A headline number of a result.
 *
 * @param name the field's name in the result's JSON. Pages label it by the key {@code figure.NAME}.
 */
public record Figure(String name, double value) {
  /** How pages write a figure. */
  public enum Unit {
    NUMBER,
    /** From 0 to 1, written in per cent. */
    SHARE,
    DAYS
  }
}
