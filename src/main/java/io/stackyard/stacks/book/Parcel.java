package io.stackyard.stacks.book;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Pallets;

/**
 * Columns of one product that stand together, and are alike in batch, age and mark.
 *
 * @param pallet empty unless it is one column with a code of its own
 */
public record Parcel(
    String product, Layer layer, @JsonInclude(JsonInclude.Include.NON_EMPTY) String pallet) {
  public Parcel {
    pallet = requireNonNullElse(pallet, "");
  }

  public Parcel(String product, Layer layer) {
    this(product, layer, "");
  }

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
    return new Parcel(product, other, pallet);
  }

  Parcel coded(String other) {
    return new Parcel(product, layer, other);
  }

  boolean hasCode() {
    return !pallet.isEmpty();
  }

  /** Whether the two are one pallet, or neither has a code. */
  boolean hasCodeOf(Parcel other) {
    return Pallets.same(pallet, other.pallet);
  }

  /** Whether no codes tell the two apart. */
  boolean mayBe(String otherPallet) {
    return !hasCode() || otherPallet.isEmpty() || Pallets.same(pallet, otherPallet);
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
