package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Location;

/**
 * One row of a count of the whole warehouse. A batch or an expiry date that it lacks is not denied.
 *
 * @param numbered whether the layer's sequence was given. Otherwise it is the number of the row.
 * @param fromBack as in {@link StockLine}
 */
public record Sighting(
    Location place, String product, Layer layer, boolean numbered, int fromBack) {
  Parcel parcel() {
    return new Parcel(product, layer);
  }

  Sighting of(String otherProduct, Batch batch) {
    return new Sighting(place, otherProduct, layer.withBatch(batch), numbered, fromBack);
  }
}
