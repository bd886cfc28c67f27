package io.stackyard.stacks.model;

import java.time.LocalDate;

/**
 * The columns of one batch within a lot. Their age is {@code received}, then the sequence.
 *
 * @param held as the stock table says. A {@link Hold} may cover them too.
 */
public record Layer(Batch batch, int columns, LocalDate received, int sequence, boolean held) {
  public Layer withColumns(int other) {
    return new Layer(batch, other, received, sequence, held);
  }
}
