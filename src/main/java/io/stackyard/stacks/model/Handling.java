package io.stackyard.stacks.model;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How a site treats its batches.
 *
 * @param mixBatches otherwise a stack and its top hold one batch
 * @param byExpiry what expires first is picked first, and not what came first
 */
public record Handling(boolean mixBatches, boolean byExpiry, List<Hold> holds, TopUp topUp) {
  public static final Handling USUAL = new Handling(true, false, List.of(), TopUp.USUAL);

  /** For a day on which these lines arrive. */
  public Handling on(LocalDate date, List<Demand> lines) {
    return new Handling(mixBatches, byExpiry, holds, topUp.on(date, lines));
  }

  public Handling withHolds(List<Hold> others) {
    return new Handling(mixBatches, byExpiry, others, topUp);
  }

  public Handling mixing() {
    return new Handling(true, byExpiry, holds, topUp);
  }

  /**
   * A batch is always kept apart if it is on hold, or far fresher than the day's others, so that it
   * buries no stock that should leave first.
   */
  public Goods goods(String product, String batch) {
    boolean apart = !mixBatches || holdsBatch(product, batch) || topUp.parts(product, batch);
    return new Goods(product, apart ? batch : "");
  }

  public Goods goods(Demand line) {
    return goods(line.product(), line.batch().code());
  }

  /** One line for each sequence, in the order of the list. */
  public List<Demand> merged(List<Demand> lines) {
    Map<Goods, Integer> columns = new LinkedHashMap<>();
    lines.forEach(line -> columns.merge(goods(line), line.columns(), Integer::sum));
    return Demand.of(columns);
  }

  /** Whether arrivals of these goods count towards a line. One without a batch takes any. */
  public boolean serves(Goods goods, Demand line) {
    return line.product().equals(goods.product())
        && (line.batch().code().isEmpty() || goods(line).equals(goods));
  }

  public boolean isHeld(Lot lot, Layer layer) {
    return layer.held()
        || holds.stream()
            .anyMatch(hold -> hold.covers(lot.product(), layer.batch().code(), lot.place()));
  }

  /** Whether the batch is on hold wherever it stands. */
  boolean holdsBatch(String product, String batch) {
    return holds.stream().anyMatch(hold -> hold.covers(product, batch, null));
  }

  /** Whether a hold is on these columns for where they stand, so that a move would end it. */
  public boolean holdsInPlace(Lot lot) {
    return holds.stream()
        .filter(hold -> hold.place() != null)
        .anyMatch(
            hold ->
                lot.layers().stream()
                    .anyMatch(
                        layer -> hold.covers(lot.product(), layer.batch().code(), lot.place())));
  }

  boolean holdsStack(int stack) {
    return !holds.isEmpty()
        && holds.stream().anyMatch(hold -> Place.ground(stack).equals(hold.place()));
  }
}
