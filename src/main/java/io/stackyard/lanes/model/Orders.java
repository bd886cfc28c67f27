package io.stackyard.lanes.model;

import java.util.List;

/**
 * What a plan tells the warehouse to do.
 *
 * @param reserve the places of the extra pallets. Those that arrive take them in this order.
 */
public record Orders(List<PalletMove> store, List<PalletMove> reserve, List<PalletMove> retrieve) {
  /** The orders of the later periods, which then count from 1. */
  public Orders afterFirstPeriod() {
    return new Orders(later(store), later(reserve), later(retrieve));
  }

  private static List<PalletMove> later(List<PalletMove> moves) {
    return moves.stream()
        .filter(move -> move.period() > 1)
        .map(
            move ->
                new PalletMove(move.period() - 1, move.product(), move.laneClass(), move.pallets()))
        .toList();
  }
}
