package io.stackyard.stacks.model;

import java.time.LocalDate;
import java.util.Comparator;

/**
 * The columns of one batch within a lot. Their age is {@code received}, then the sequence.
 *
 * @param held as the stock table says. A {@link Hold} may cover them too.
 */
public record Layer(Batch batch, int columns, LocalDate received, int sequence, boolean held) {
  public static final Comparator<Layer> OLDEST_FIRST =
      Comparator.comparing(Layer::received).thenComparingInt(Layer::sequence);

  /** Whether only their age and number tell the two apart. */
  public boolean isLike(Layer other) {
    return batch.equals(other.batch) && held == other.held;
  }

  public Layer agedAs(Layer other) {
    return new Layer(batch, columns, other.received, other.sequence, held);
  }

  /** With the columns of a like layer, and the older age. */
  public Layer joinedBy(Layer other) {
    return (OLDEST_FIRST.compare(this, other) <= 0 ? this : other)
        .withColumns(columns + other.columns);
  }

  public Layer withBatch(Batch other) {
    return new Layer(other, columns, received, sequence, held);
  }

  public Layer withColumns(int other) {
    return new Layer(batch, other, received, sequence, held);
  }
}
