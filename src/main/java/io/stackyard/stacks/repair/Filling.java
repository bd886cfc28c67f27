package io.stackyard.stacks.repair;

import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Fill;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Scoring;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** One product's sequence while a repair builds it, stack by stack. */
final class Filling {
  private final Day day;
  private final int product;
  private final List<Allotment> allotments = new ArrayList<>();
  private int rest;
  private int previous = Day.NONE;

  /** The full stack with which the next one can share a top. */
  private int base = Day.NONE;

  private Filling(Day day, int product) {
    this.day = day;
    this.product = product;
    rest = day.columns(product);
  }

  /** Allotments that can be carried out, just as they are. */
  static Filling unchanged(Day day, int product, List<Allotment> own) {
    Filling filling = new Filling(day, product);
    own.stream().filter(each -> !each.inSideArea()).forEach(filling::add);
    return filling;
  }

  /**
   * A sequence that starts as a morning's plan would, at the open stack.
   *
   * @param finished a stack on which the first top was to rest, or {@link Day#NONE}
   */
  static Filling started(Day day, int product, int finished) {
    Filling filling = new Filling(day, product);
    int open = day.start(product);
    int beneath = open == Day.NONE ? finished : day.stock().beforeNewest(day.goods(product));
    filling.base = filling.isFull(beneath) ? beneath : Day.NONE;
    if (open != Day.NONE) {
      filling.take(open);
    }
    return filling;
  }

  private boolean isFull(int stack) {
    return stack != Day.NONE
        && day.stock().isFull(day.warehouse(), name(), stack)
        && day.stock().takes(goods(), stack);
  }

  /** Goes on in this stack, if columns are left and it may come next. */
  void take(int stack) {
    int topRoom = base == Day.NONE ? 0 : day.stock().freeTop(day.warehouse(), name(), base, stack);
    Fill fill = Fill.of(rest, freeGround(stack), topRoom);
    if (fill.columns() > 0
        && day.ground(product, stack) > 0
        && day.successors().allow(previous, stack)) {
      add(Allotment.of(goods(), name(stack), base == Day.NONE ? "" : name(base), fill));
    }
  }

  void writeTo(Scoring scoring) {
    for (Allotment each : allotments) {
      scoring.add(
          product,
          day.layout().indexOf(each.stack()),
          new Fill(each.ground(), each.top()),
          each.top() == 0 ? null : each.beside());
    }
    scoring.end(product, rest);
  }

  private void add(Allotment allotment) {
    allotments.add(allotment);
    rest -= allotment.columns();
    previous = day.layout().indexOf(allotment.stack());
    base = allotment.ground() == freeGround(previous) ? previous : Day.NONE;
  }

  private int freeGround(int stack) {
    return day.stock().freeGround(day.warehouse(), name(), stack);
  }

  private String name(int stack) {
    return day.layout().stack(stack).name();
  }

  String name() {
    return day.product(product);
  }

  Goods goods() {
    return day.goods(product);
  }

  int product() {
    return product;
  }

  /** The columns that have no stack yet. */
  int rest() {
    return rest;
  }

  /** The last stack if it ends full, or else {@link Day#NONE}. */
  int fullEnd() {
    return base == previous ? base : Day.NONE;
  }

  /** The ground that the sequence takes and does not fill. */
  int slack() {
    return allotments.stream()
        .mapToInt(each -> freeGround(day.layout().indexOf(each.stack())) - each.ground())
        .sum();
  }

  List<Allotment> allotments() {
    return allotments;
  }

  IntStream stacks() {
    return allotments.stream().mapToInt(each -> day.layout().indexOf(each.stack()));
  }
}
