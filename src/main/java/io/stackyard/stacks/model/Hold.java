package io.stackyard.stacks.model;

import org.jspecify.annotations.Nullable;

/** Keeps stock from leaving. An empty product or batch, or no place, stands for any. */
public record Hold(String product, String batch, @Nullable Place place) {
  boolean covers(String ofProduct, String ofBatch, @Nullable Place at) {
    return (product.isEmpty() || product.equals(ofProduct))
        && (batch.isEmpty() || batch.equalsIgnoreCase(ofBatch))
        && (place == null || place.equals(at));
  }
}
