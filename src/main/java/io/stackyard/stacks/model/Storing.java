package io.stackyard.stacks.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Gives arriving columns their batches, in the order of the list, and their ages. */
public final class Storing {
  private final BatchQueue queue;
  private int sequence;

  /**
   * @param lastSequence the highest in the whole stock
   */
  public Storing(BatchQueue queue, int lastSequence) {
    this.queue = queue;
    sequence = lastSequence;
  }

  /** The next columns of a sequence, as a lot for each batch. */
  public List<Lot> next(Goods goods, int columns, Place place, LocalDate received) {
    List<Lot> lots = new ArrayList<>();
    for (Demand line : queue.take(goods, columns)) {
      lots.add(new Lot(place, line, received, ++sequence));
    }
    return lots;
  }

  /**
   * The stock once a plan that was made for it is put away. Unplaced columns go to the side area.
   * New lots are the newest of their product, even if the stock holds a later date.
   */
  public static Stock after(
      Stock stock, Layout layout, Plan plan, List<Demand> storage, LocalDate date) {
    List<Lot> all = new ArrayList<>(stock.lots());
    Storing storing = new Storing(new BatchQueue(stock.handling(), storage), stock.lastSequence());
    for (Allotment each : Allotment.of(plan, layout, stock)) {
      LocalDate received = stock.newestAfter(each.product(), date).orElse(date);
      int stack = layout.indexOf(each.stack());
      // Every step takes a number, so that stored weeks replay to the same stock.
      storing.sequence += each.ground() == 0 ? 1 : 0;
      all.addAll(
          storing.next(
              each.goods(),
              each.ground(),
              each.inSideArea() ? Place.SIDE : Place.ground(stack),
              received));
      all.addAll(
          storing.next(
              each.goods(), each.top(), Place.top(layout.indexOf(each.beside()), stack), received));
    }
    return stock.with(all);
  }
}
