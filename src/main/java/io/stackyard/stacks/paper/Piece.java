package io.stackyard.stacks.paper;

import io.stackyard.stacks.model.Day;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Contiguous empty stacks that one product fills one after another: a path of arcs of A_c.
 *
 * @param attached whether it follows the product's open stack, to which its first stack is
 *     contiguous
 */
record Piece(List<Integer> stacks, boolean attached) {

  /** A sequence, cut at each of its jumps. */
  static List<Piece> of(Day day, int product, int[] sequence) {
    List<Piece> pieces = new ArrayList<>();
    List<Integer> stacks = new ArrayList<>();
    for (int i = 0; i < sequence.length; i++) {
      stacks.add(sequence[i]);
      if (i + 1 == sequence.length || !day.layout().contiguous(sequence[i], sequence[i + 1])) {
        boolean attached =
            pieces.isEmpty() && day.layout().contiguous(day.start(product), sequence[0]);
        pieces.add(new Piece(List.copyOf(stacks), attached));
        stacks.clear();
      }
    }
    return pieces;
  }

  int first() {
    return stacks.get(0);
  }

  int last() {
    return stacks.get(stacks.size() - 1);
  }

  Piece reversed() {
    List<Integer> backwards = new ArrayList<>(stacks);
    Collections.reverse(backwards);
    return new Piece(backwards, attached);
  }

  /** The ways to fill it, which all have the same room. */
  List<Piece> directions() {
    return attached || stacks.size() == 1 ? List.of(this) : List.of(this, reversed());
  }

  /** Whether it is the other one, in either direction. */
  boolean sameAs(Piece other) {
    return attached == other.attached && Set.copyOf(stacks).equals(Set.copyOf(other.stacks));
  }
}
