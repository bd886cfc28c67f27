package io.stackyard.stacks.paper;

import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.ProductRules;
import java.util.ArrayList;
import java.util.List;

/** Which pieces one product may take in a subproblem, and what they hold and are worth. */
final class PieceRules {
  private final Subproblem problem;
  private final Day day;
  private final int product;
  private final ProductRules rules;
  private final boolean pinned;

  PieceRules(Subproblem problem, int product) {
    this.problem = problem;
    this.product = product;
    day = problem.day();
    rules = day.warehouse().rules(day.product(product));
    pinned = day.pinned(product).length > 0;
  }

  Day day() {
    return day;
  }

  int product() {
    return product;
  }

  int need() {
    return day.need(product);
  }

  int open() {
    return day.start(product);
  }

  boolean pinned() {
    return pinned;
  }

  /** Whether (11) holds for it. A pin can contradict (11), and comes first. */
  boolean topLevel() {
    return problem.formulation().topLevelConstraints() && !pinned;
  }

  /** What an arc between two preferred stacks earns. */
  int reward() {
    return problem.formulation().reward() && !rules.preferred().isEmpty() ? rules.delta() : 0;
  }

  boolean rewarded(int stack) {
    return stack != Day.NONE && reward() > 0 && rules.prefers(day.layout().stack(stack));
  }

  /** Whether a stack that it does not need can be worth taking, for a pin or for the reward. */
  boolean wantsMoreStacks() {
    return pinned || reward() > 0;
  }

  boolean besideOpenStack(int stack) {
    return day.layout().contiguous(open(), stack);
  }

  /** The pieces over these contiguous stacks in which every stack can receive a column. */
  List<Piece> over(List<Integer> stacks) {
    if (!stacks.stream().allMatch(stack -> day.mayTake(product, stack))) {
      return List.of();
    }
    Piece apart = new Piece(stacks, false);
    List<Piece> pieces = new ArrayList<>();
    apart.directions().stream()
        .filter(way -> besideOpenStack(way.first()))
        .forEach(way -> pieces.add(new Piece(way.stacks(), true)));
    // (11): a neighbour of the open stack follows it at once, or is not taken.
    if (pieces.isEmpty() || !topLevel()) {
      pieces.add(apart);
    }
    pieces.removeIf(piece -> room(piece) - mostLastRoom(piece) >= need());
    return pieces;
  }

  long room(Piece piece) {
    long room = 0;
    for (int i = 0; i < piece.stacks().size(); i++) {
      room += day.room(product, before(piece, i), piece.stacks().get(i));
    }
    return room;
  }

  /** The room of its last stack, of which one column is enough where the sequence ends there. */
  int lastRoom(Piece piece) {
    return day.room(product, before(piece, piece.stacks().size() - 1), piece.last());
  }

  int mostLastRoom(Piece piece) {
    return piece.directions().stream().mapToInt(this::lastRoom).max().orElseThrow();
  }

  /** Its share of δ and of (12), if the jump to a preferred piece comes from a preferred stack. */
  long gain(Piece piece) {
    long gain = !piece.attached() && rewarded(piece.first()) ? reward() : 0;
    for (int i = 0; i < piece.stacks().size(); i++) {
      gain += problem.gain(product, before(piece, i), piece.stacks().get(i));
    }
    return gain;
  }

  private int before(Piece piece, int i) {
    if (i > 0) {
      return piece.stacks().get(i - 1);
    }
    return piece.attached() ? open() : Day.NONE;
  }
}
