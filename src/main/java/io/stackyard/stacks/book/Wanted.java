package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Pallets;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a request means. What it does not name is empty.
 *
 * @param product may be left out beside a pallet
 */
public record Wanted(String product, int columns, String batch, String pallet) {
  public Wanted(String product, int columns) {
    this(product, columns, "", "");
  }

  Line line(@Nullable Location from, @Nullable Location to, String delivery) {
    return new Line(product, from, to, batch, columns, pallet, delivery, null);
  }

  boolean means(Parcel parcel) {
    return (product.isEmpty() || parcel.product().equals(product))
        && (batch.isEmpty() || Batch.same(batch, parcel.batch().code()))
        && (pallet.isEmpty() || Pallets.same(pallet, parcel.pallet()));
  }

  /** For a message. */
  String label() {
    return new Goods(product, batch).label();
  }
}
