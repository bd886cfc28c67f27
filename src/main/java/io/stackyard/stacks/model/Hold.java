package io.stackyard.stacks.model;

import org.jspecify.annotations.Nullable;

/** Keeps stock from leaving. An empty product or batch, or no place, stands for any. */
public record Hold(String product, String batch, @Nullable Place place) {
  boolean covers(String ofProduct, String ofBatch, @Nullable Place at) {
    return names(product, batch, ofProduct, ofBatch) && (place == null || place.equals(at));
  }

  /** Whether a hold on this product and batch means those columns, however they are spelt. */
  public static boolean names(String product, String batch, String ofProduct, String ofBatch) {
    return (product.isEmpty() || product.equalsIgnoreCase(ofProduct))
        && (batch.isEmpty() || Batch.same(batch, ofBatch));
  }
}
