package io.stackyard.stacks.paper;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.stackyard.solver.LinearProgram;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.paper.CuttingFlow.Shape;
import io.stackyard.stacks.paper.PieceOrder.Shortfall;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** One product's part of the path form: how many pieces of each shape it takes. */
final class CommodityPaths {
  private record Taking(int shape, Piece piece, MPVariable count) {}

  /** Pieces that are alike as the end of a sequence. */
  private record Ending(boolean attached, int lastRoom) {}

  private final Variables variables;
  private final LinearProgram program;
  private final PieceRules k;
  private final List<Taking> takings = new ArrayList<>();

  /**
   * @param supply by shape, the row of what is cut from the stretches
   * @param start the product's pieces in the start, in their order, each with its shape
   */
  CommodityPaths(
      Variables variables,
      PieceRules k,
      List<Shape> shapes,
      Map<Integer, MPConstraint> supply,
      Map<Piece, Shape> start) {
    this.variables = variables;
    this.k = k;
    program = variables.program();
    MPConstraint oneFollowsTheOpenStack = program.atMost(1);
    for (Shape shape : shapes) {
      for (Piece piece : shape.takers().getOrDefault(k.product(), List.of())) {
        MPVariable count = variables.integer((k.need() - 1) / k.room(piece) + 1);
        program.objective().setCoefficient(count, (double) k.gain(piece));
        requireNonNull(supply.get(shape.number())).setCoefficient(count, 1);
        if (piece.attached()) {
          oneFollowsTheOpenStack.setCoefficient(count, 1);
        }
        start.forEach(
            (own, its) -> {
              if (its.number() == shape.number() && own.attached() == piece.attached()) {
                variables.addToStart(count, 1);
              }
            });
        takings.add(new Taking(shape.number(), piece, count));
      }
    }
    List<Piece> started = List.copyOf(start.keySet());
    if (k.need() > 0 && k.wantsMoreStacks()) {
      everyStackReceives(started);
    }
    if (k.reward() > 0 && !k.rewarded(k.open())) {
      firstPreferredStackEarnsNothing(started);
    }
  }

  /** (4) and (5): the pieces hold the list. None counts for more than the whole list. */
  void cover(MPVariable unplaced) {
    MPConstraint covered = program.atLeast(k.need());
    covered.setCoefficient(unplaced, 1);
    for (Taking taking : takings) {
      covered.setCoefficient(taking.count(), (double) Math.min(k.need(), k.room(taking.piece())));
    }
  }

  /**
   * (6) and (7): columns are left for the last stack. Without pins, pieces that earn no reward can
   * come after all others, and are dropped if they are not needed.
   */
  private void everyStackReceives(List<Piece> start) {
    Predicate<Piece> counted = s -> k.pinned() || s.attached() || k.rewarded(s.first());
    MPConstraint columnsLeft = program.atMost(k.need() - 1);
    Map<Ending, List<Taking>> endings = new LinkedHashMap<>();
    for (Taking taking : takings) {
      if (counted.test(taking.piece())) {
        columnsLeft.setCoefficient(taking.count(), (double) k.room(taking.piece()));
        endings.computeIfAbsent(ending(taking.piece()), unseen -> new ArrayList<>()).add(taking);
      }
    }
    MPConstraint oneEnd = program.atMost(1);
    // An attached piece comes first, so it can be the last only where it is alone.
    MPConstraint alone = program.atMost(k.need() - 1.0 + mostRoom());
    Map<Ending, MPVariable> ends = new HashMap<>();
    endings.forEach(
        (ending, alike) -> {
          MPVariable last = variables.integer(1);
          ends.put(ending, last);
          oneEnd.setCoefficient(last, 1);
          columnsLeft.setCoefficient(last, -ending.lastRoom());
          MPConstraint taken = program.atLeast(0);
          taken.setCoefficient(last, -1);
          alike.forEach(taking -> taken.setCoefficient(taking.count(), 1));
          if (ending.attached()) {
            alone.setCoefficient(last, alone.ub());
          } else {
            alike.forEach(t -> alone.setCoefficient(t.count(), (double) k.room(t.piece())));
          }
        });
    start.stream()
        .filter(counted)
        .reduce((earlier, later) -> later)
        .ifPresent(last -> variables.startAt(requireNonNull(ends.get(ending(last))), 1));
  }

  private int mostRoom() {
    return takings.stream().mapToInt(taking -> k.mostLastRoom(taking.piece())).max().orElse(0);
  }

  private Ending ending(Piece piece) {
    return new Ending(piece.attached(), k.mostLastRoom(piece));
  }

  /** The reward is for arcs, of which the preferred stacks have one fewer than they are. */
  private void firstPreferredStackEarnsNothing(List<Piece> start) {
    MPVariable enters = variables.integer(1);
    program.objective().setCoefficient(enters, -k.reward());
    variables.startAt(enters, start.stream().anyMatch(s -> k.rewarded(s.first())) ? 1 : 0);
    for (Taking taking : takings) {
      if (k.rewarded(taking.piece().first())) {
        MPConstraint entered = program.atMost(0);
        entered.setCoefficient(taking.count(), 1);
        entered.setCoefficient(enters, -taking.count().ub());
      }
    }
  }

  /** (11): none of its pieces ends where another begins. Both stacks must equal no other. */
  void keepTogether(Pair pair) {
    MPConstraint onePiece = program.atMost(1);
    for (Taking taking : takings) {
      List<Integer> stacks = taking.piece().stacks();
      if (stacks.contains(pair.a()) || stacks.contains(pair.b())) {
        onePiece.setCoefficient(taking.count(), 1);
      }
    }
  }

  /** Forbids exactly these pieces, or charges what their best order loses. */
  void exclude(Shortfall shortfall) {
    MPConstraint other = program.atMost(shortfall.pieces().size() - 1);
    for (Taking taking : takings) {
      boolean among = shortfall.pieces().stream().anyMatch(taking.piece()::sameAs);
      other.setCoefficient(taking.count(), among ? 1 : -1);
    }
    if (shortfall.loss().isPresent()) {
      MPVariable anyway = variables.integer(1);
      other.setCoefficient(anyway, -1);
      program.objective().setCoefficient(anyway, (double) -shortfall.loss().getAsLong());
      variables.startAt(anyway, 1);
    }
  }

  /** Takes what SCIP chose for this product out of the pieces that were cut, by shape. */
  List<Piece> take(Map<Integer, List<List<Integer>>> cut) {
    List<Piece> chosen = new ArrayList<>();
    for (Taking taking : takings) {
      for (long n = Math.round(taking.count().solutionValue()); n > 0; n--) {
        List<Integer> stacks = requireNonNull(cut.get(taking.shape())).remove(0);
        chosen.add(taking.piece().attached() ? taking.piece() : new Piece(stacks, false));
      }
    }
    return chosen;
  }
}
