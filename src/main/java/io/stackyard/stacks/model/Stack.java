package io.stackyard.stacks.model;

/**
 * A lane on the floor that opens to an aisle and holds one product.
 *
 * @param capacity the columns that fit on its ground
 * @param blocked it receives nothing, and is not available
 */
public record Stack(
    String name, String block, int position, String department, int capacity, boolean blocked) {

  public Stack asBlocked() {
    return new Stack(name, block, position, department, capacity, true);
  }
}
