package io.stackyard.stacks.paper;

import io.stackyard.stacks.firstfit.FirstFit;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.model.ProductRules;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Some of a day's products, and the empty stacks that are left for them. Choices are those of
 * {@link Plans}, for the whole day.
 *
 * @param free the set S
 */
record Subproblem(Day day, Formulation formulation, int[] products, BitSet free) {

  /** A choice by the measure of the model. */
  record Value(long unplaced, long objective) {
    boolean betterThan(Value other) {
      return unplaced != other.unplaced ? unplaced < other.unplaced : objective > other.objective;
    }
  }

  /** These products, on the stacks that the choice gives to no other. */
  static Subproblem of(Day day, Formulation formulation, int[] products, int[][] choice) {
    BitSet free = new BitSet();
    IntStream.range(0, day.layout().size()).filter(day::isEmpty).forEach(free::set);
    Arrays.stream(choice).flatMapToInt(Arrays::stream).forEach(free::clear);
    Arrays.stream(products).flatMap(product -> Arrays.stream(choice[product])).forEach(free::set);
    return new Subproblem(day, formulation, products, free);
  }

  static Subproblem whole(Day day, Formulation formulation) {
    return of(
        day, formulation, IntStream.range(0, day.products()).toArray(), new int[day.products()][0]);
  }

  /** More than any two plans differ in value, so that the fewest unplaced columns come first. */
  long priceOfAnUnplacedColumn() {
    long delta =
        Arrays.stream(products)
            .mapToLong(product -> day.warehouse().rules(day.product(product)).delta())
            .max()
            .orElse(0);
    return 1 + day.layout().available(free::get) + (delta + 1) * free.cardinality();
  }

  Value value(int[][] choice) {
    BitSet empty = (BitSet) free.clone();
    long unplaced = 0;
    long objective = 0;
    for (int product : products) {
      long left = day.need(product);
      int previous = day.start(product);
      for (int stack : choice[product]) {
        empty.clear(stack);
        left -= day.room(product, previous, stack);
        objective += gain(product, previous, stack);
        previous = stack;
      }
      unplaced += Math.max(0, left);
    }
    return new Value(unplaced, objective + day.layout().available(empty::get));
  }

  /** What δ and (12) add to the objective when a stack follows another. */
  long gain(int product, int previous, int stack) {
    Layout layout = day.layout();
    long contiguity = formulation.contiguityTerm() && layout.contiguous(previous, stack) ? 1 : 0;
    if (!formulation.reward()) {
      return contiguity - day.penalty(product, stack);
    }
    ProductRules rules = day.warehouse().rules(day.product(product));
    boolean within =
        previous != Day.NONE
            && rules.preferred().contains(layout.stack(previous).department())
            && rules.preferred().contains(layout.stack(stack).department());
    return contiguity + (within ? rules.delta() : 0);
  }

  /** The choice, with these products' sequences completed by first fit within the formulation. */
  int[][] completed(int[][] choice) {
    BitSet empty = (BitSet) free.clone();
    Arrays.stream(choice).flatMapToInt(Arrays::stream).forEach(empty::clear);
    int[][] completed = choice.clone();
    for (int product : products) {
      BitSet offered = (BitSet) empty.clone();
      boolean topLevel = formulation.topLevelConstraints() && day.pinned(product).length == 0;
      IntStream.Builder sequence = IntStream.builder();
      int previous = day.start(product);
      long left = day.need(product);
      for (int i = 0; left > 0; i++) {
        int stack =
            i < choice[product].length
                ? choice[product][i]
                : FirstFit.first(day, product, previous, offered);
        if (stack == Day.NONE) {
          break;
        }
        if (topLevel && previous != Day.NONE) {
          // Under (11), a neighbour that was passed over can no longer be taken.
          for (Pair pair : day.layout().pairsAt(previous)) {
            offered.clear(pair.other(previous));
          }
        }
        sequence.add(stack);
        offered.clear(stack);
        empty.clear(stack);
        left -= day.room(product, previous, stack);
        previous = stack;
      }
      completed[product] = sequence.build().toArray();
    }
    return completed;
  }
}
