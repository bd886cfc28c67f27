package io.stackyard.stacks.operation.floor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.stackyard.stacks.book.Wanted;
import io.stackyard.stacks.model.FlowRefusal;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.operation.books.Codes;
import io.stackyard.tables.BadInputException;
import org.jspecify.annotations.Nullable;

/** Columns as a request names them: so many of a product or of its batch, or one pallet. */
public record Cargo(
    @Nullable String product,
    @Nullable Integer columns,
    @Nullable String batch,
    @Nullable String pallet) {
  public Cargo(String product, int columns) {
    this(product, columns, null, null);
  }

  /** A pallet needs neither its product nor its columns. */
  Wanted spelt(Codes codes) {
    String code = checkedPallet();
    boolean unnamed = product == null || product.isBlank();
    if (code.isEmpty() && (unnamed || columns == null)) {
      throw new BadInputException(FlowRefusal.NAME_PRODUCT_OR_PALLET.message());
    }
    return new Wanted(
        unnamed ? "" : codes.product(requireNonNull(product), null),
        requireNonNullElse(columns, 1),
        Codes.batch(batch),
        code);
  }

  /** The pallet's code or none, once the columns are found possible. */
  String checkedPallet() {
    String code = Codes.pallet(pallet);
    int count = requireNonNullElse(columns, 1);
    Bookings.requireColumns(count, 1);
    if (!code.isEmpty() && count != 1) {
      throw new BadInputException(FlowRefusal.PALLET_IS_ONE.message(count));
    }
    return code;
  }

  /** Only a pallet tells its place by itself. */
  @Nullable Location from(Codes codes, @Nullable String typed) {
    Location place = codes.anyPlace(typed);
    if (place == null && Codes.pallet(pallet).isEmpty()) {
      throw new BadInputException(FlowRefusal.NAME_THE_STACK.message());
    }
    return place;
  }
}
