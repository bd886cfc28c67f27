package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Fill;
import io.stackyard.stacks.model.Goods;
import java.util.function.UnaryOperator;

/**
 * A stack that a plan in force holds for some goods, or the side area for those without one.
 *
 * @param done the columns put away so far, ground first
 */
public record Reserved(Allotment allotment, int done) {
  public String stack() {
    return allotment.stack();
  }

  public Goods goods() {
    return allotment.goods();
  }

  public int left() {
    return allotment.columns() - done;
  }

  /** What is still to come. */
  public Allotment rest() {
    Fill there = Fill.of(done, allotment.ground(), allotment.top());
    return new Allotment(
        goods(),
        stack(),
        allotment.beside(),
        allotment.ground() - there.ground(),
        allotment.top() - there.top());
  }

  Reserved with(Goods goods, UnaryOperator<String> name) {
    return new Reserved(
        new Allotment(
            goods,
            name.apply(stack()),
            name.apply(allotment.beside()),
            allotment.ground(),
            allotment.top()),
        done);
  }
}
