package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layer;

/** Columns of one product that stand together, and are alike in batch, age and mark. */
public record Parcel(String product, Layer layer) {
  public int columns() {
    return layer.columns();
  }

  public Batch batch() {
    return layer.batch();
  }

  Goods goods() {
    return new Goods(product, layer.batch().code());
  }

  Parcel withColumns(int columns) {
    return with(layer.withColumns(columns));
  }

  Parcel with(Layer other) {
    return new Parcel(product, other);
  }

  /** Whether the two are of one product, batch and mark. A batch's date may have been set since. */
  boolean isLike(Parcel other) {
    return goods().equals(other.goods())
        && layer.held() == other.layer.held()
        && (batch().named() || batch().equals(other.batch()));
  }

  boolean isSameButForColumns(Parcel other) {
    return equals(other.withColumns(columns()));
  }
}
