package io.stackyard.store;

import com.fasterxml.jackson.annotation.JsonInclude;

/**
 * Columns of a product that came to a stack, a top or the side area, or left it if negative.
 *
 * @param batch empty if they have none
 */
public record Movement(
    String place,
    String product,
    int columns,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String batch) {
  public Movement(String place, String product, int columns) {
    this(place, product, columns, "");
  }
}
