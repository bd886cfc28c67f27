package io.stackyard.store;

/** A stretch of a long list. */
public record Page(int offset, int limit) {
  public static final Page ALL = new Page(0, Integer.MAX_VALUE);

  public static Page first(int limit) {
    return new Page(0, limit);
  }
}
