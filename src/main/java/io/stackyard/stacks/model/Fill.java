package io.stackyard.stacks.model;

/** The columns that one stack receives. Its ground fills first, and only then a top. */
public record Fill(int ground, int top) {
  /** As many of the columns as there is room for. */
  public static Fill of(int columns, int groundRoom, int topRoom) {
    int ground = Math.max(0, Math.min(columns, groundRoom));
    return new Fill(ground, Math.max(0, Math.min(columns - ground, topRoom)));
  }

  public int columns() {
    return ground + top;
  }
}
