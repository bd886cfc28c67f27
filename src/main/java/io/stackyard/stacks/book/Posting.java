package io.stackyard.stacks.book;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Location;

/**
 * Columns that came to a place, or left it if they are negative.
 *
 * @param depth how many columns stand behind them, so that any pallet of a stack can be meant
 * @param pallet as in {@link Parcel}
 * @param counted whether a count found or missed them, and nobody was seen to carry them
 */
public record Posting(
    Location place,
    int depth,
    String product,
    Layer layer,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String pallet,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean counted) {
  public Posting {
    pallet = requireNonNullElse(pallet, "");
  }

  static Posting of(Location place, int depth, Parcel parcel) {
    return new Posting(place, depth, parcel.product(), parcel.layer(), parcel.pallet(), false);
  }

  public int columns() {
    return layer.columns();
  }

  /** The columns themselves, whichever way they went. */
  public Parcel parcel() {
    return new Parcel(product, layer.withColumns(Math.abs(columns())), pallet);
  }

  Posting withColumns(int columns) {
    return new Posting(place, depth, product, layer.withColumns(columns), pallet, counted);
  }

  public Posting inverse() {
    return withColumns(-columns());
  }

  Posting counted(boolean other) {
    return new Posting(place, depth, product, layer, pallet, other);
  }

  Posting at(Location other) {
    return new Posting(other, depth, product, layer, pallet, counted);
  }
}
