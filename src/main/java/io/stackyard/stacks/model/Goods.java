package io.stackyard.stacks.model;

/**
 * What gets one sequence of stacks: a product, or a batch of it that is kept apart.
 *
 * @param batch empty for all of the product that is not kept apart
 */
public record Goods(String product, String batch) {
  public static Goods of(String product) {
    return new Goods(product, "");
  }

  public String label() {
    return batch.isEmpty() ? product : product + " (" + batch + ")";
  }
}
