package io.stackyard.stacks.book;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Location;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a booking asked for. One reference may cover several lines, as a delivery note does.
 *
 * @param batch empty if it named none
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Line(
    String product, @Nullable Location from, @Nullable Location to, String batch, int columns) {
  /** Whether the two are one line of a request, whatever their columns. */
  public boolean isSameAs(Line other) {
    return product.equals(other.product)
        && Objects.equals(from, other.from)
        && Objects.equals(to, other.to)
        && Batch.same(batch, other.batch);
  }
}
