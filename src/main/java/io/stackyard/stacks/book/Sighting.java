package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Location;

/**
 * One row of a count of the whole warehouse. A batch, an expiry date or a pallet that it lacks is
 * not denied.
 *
 * @param numbered whether the layer's sequence was given. Otherwise it is the number of the row.
 * @param fromBack as in {@link StockLine}
 */
public record Sighting(
    Location place, String product, Layer layer, boolean numbered, int fromBack, String pallet) {
  Parcel parcel() {
    return new Parcel(product, layer, pallet);
  }

  Sighting as(Parcel other) {
    return new Sighting(place, other.product(), other.layer(), numbered, fromBack, other.pallet());
  }
}
