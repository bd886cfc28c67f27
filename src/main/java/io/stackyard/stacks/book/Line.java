package io.stackyard.stacks.book;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Delivery;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Pallets;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a booking asked for. One reference may cover several lines, as a delivery note does. What it
 * did not name is empty.
 *
 * @param load the date of the load, where its delivery's number has had an earlier one
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Line(
    String product,
    @Nullable Location from,
    @Nullable Location to,
    String batch,
    int columns,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String pallet,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String delivery,
    @Nullable LocalDate load) {
  public Line {
    pallet = requireNonNullElse(pallet, "");
    delivery = requireNonNullElse(delivery, "");
  }

  public Line(
      String product, @Nullable Location from, @Nullable Location to, String batch, int columns) {
    this(product, from, to, batch, columns, "", "", null);
  }

  /** With the product that its pallet turned out to be of. */
  Line of(String known) {
    return new Line(known, from, to, batch, columns, pallet, delivery, load);
  }

  Line forLoad(@Nullable LocalDate date) {
    return new Line(product, from, to, batch, columns, pallet, delivery, date);
  }

  /** Whether the two are one line of a request, whatever their columns. */
  public boolean isSameAs(Line other) {
    return Pallets.same(pallet, other.pallet)
        && (!pallet.isEmpty() || product.equals(other.product))
        && Objects.equals(from, other.from)
        && Objects.equals(to, other.to)
        && Batch.same(batch, other.batch)
        && Delivery.key(delivery).equals(Delivery.key(other.delivery));
  }
}
