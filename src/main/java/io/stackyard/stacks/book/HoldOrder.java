package io.stackyard.stacks.book;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Hold;
import io.stackyard.stacks.model.Location;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A hold on a batch, on a place, or on a batch in a place. What it does not name is empty.
 *
 * @param doubt if the book placed it itself
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record HoldOrder(
    long id,
    String product,
    String batch,
    @Nullable Location place,
    String reason,
    @Nullable Doubt doubt) {
  /**
   * Why the book cannot tell that some columns are free.
   *
   * @param sources the holds whose stock they may be. The doubt ends with the last of them.
   * @param lasting whether they may also be marked or expired stock, so that only a manager ends it
   * @param ofBatch whether an export that names their batches ends it
   */
  public record Doubt(List<Long> sources, boolean lasting, boolean ofBatch) {
    Doubt and(Doubt other) {
      return new Doubt(
          Stream.concat(sources.stream(), other.sources.stream()).distinct().sorted().toList(),
          lasting || other.lasting,
          ofBatch && other.ofBatch);
    }
  }

  public boolean covers(Location at, Parcel parcel) {
    return (place == null || place.equals(at))
        && Hold.names(product, batch, parcel.product(), parcel.batch().code());
  }

  public boolean repeats(HoldOrder other) {
    return product.equalsIgnoreCase(other.product)
        && Batch.same(batch, other.batch)
        && Objects.equals(place, other.place)
        && reason.equals(other.reason);
  }

  HoldOrder with(long otherId, @Nullable Location otherPlace) {
    return new HoldOrder(otherId, product, batch, otherPlace, reason, doubt);
  }
}
