package io.stackyard.stacks.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Puts a plan away. */
public final class Storing {
  private Storing() {}

  /**
   * The stock once a plan that was made for it is put away. Unplaced columns go to the side area.
   * New lots are the newest of their product, even if the stock holds a later date.
   */
  public static Stock after(
      Stock stock, Layout layout, Plan plan, List<Demand> storage, LocalDate date) {
    List<Lot> all = new ArrayList<>(stock.lots());
    BatchQueue queue = new BatchQueue(stock.handling(), storage);
    int number = stock.lastSequence();
    for (Allotment each : Allotment.of(plan, layout, stock)) {
      LocalDate received = stock.asNewest(each.product(), date);
      int stack = layout.indexOf(each.stack());
      List<Demand> ground = queue.take(each.goods(), each.ground());
      number += ground.isEmpty() ? 1 : 0;
      for (Demand line : ground) {
        all.add(
            new Lot(
                each.inSideArea() ? Place.SIDE : Place.ground(stack), line, received, ++number));
      }
      for (Demand line : queue.take(each.goods(), each.top())) {
        all.add(new Lot(Place.top(layout.indexOf(each.beside()), stack), line, received, ++number));
      }
    }
    return stock.with(all);
  }
}
