package io.stackyard.stacks.operation.books;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.stacks.book.DayPlan;
import io.stackyard.stacks.book.Reserved;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Goods;
import java.io.Serializable;
import java.time.LocalDate;

/**
 * A stack that a plan in force holds for a product, as pages and programs see it.
 *
 * @param released the site's day on which the plan was released
 * @param beside the stack with which it shares the planned top, or empty
 * @param done the columns put away so far, ground first
 * @param batch empty unless the stack is for a batch that is kept apart
 */
public record Reservation(
    long run,
    LocalDate date,
    LocalDate released,
    String product,
    String stack,
    String beside,
    int ground,
    int top,
    int done,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) String batch)
    implements Serializable {
  static Reservation of(DayPlan plan, Reserved reserved) {
    Allotment of = reserved.allotment();
    return new Reservation(
        plan.run(),
        plan.date(),
        plan.released(),
        of.product(),
        of.stack(),
        of.beside(),
        of.ground(),
        of.top(),
        reserved.done(),
        of.goods().batch());
  }

  public int left() {
    return ground + top - done;
  }

  /** What is still to come. */
  public Allotment rest() {
    return new Reserved(new Allotment(new Goods(product, batch), stack, beside, ground, top), done)
        .rest();
  }
}
