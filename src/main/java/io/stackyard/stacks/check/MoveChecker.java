package io.stackyard.stacks.check;

import io.stackyard.solver.BrokenRuleException;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.Move;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Replays housekeeping against the rules, with none of the housekeeper's code. */
public final class MoveChecker {
  private final Mill mill;
  private final Layout layout;
  private final Stock start;
  private final List<Lot> lots;
  private final Map<Place, Integer> indexAt = new HashMap<>();
  private final boolean[] taken;

  private MoveChecker(Mill mill, Stock stock) {
    this.mill = mill;
    layout = mill.layout();
    lots = new ArrayList<>(stock.lots());
    start = stock;
    taken = new boolean[layout.size()];
    for (int stack = 0; stack < taken.length; stack++) {
      taken[stack] = !stock.isEmpty(layout, stack);
    }
    for (int index = 0; index < lots.size(); index++) {
      note(index);
    }
  }

  /**
   * @return the stock after the moves
   * @throws BrokenRuleException naming the first rule that they break
   */
  public static Stock replay(Mill mill, Stock before, List<Move> moves) {
    if (moves.isEmpty()) {
      return before;
    }
    MoveChecker checker = new MoveChecker(mill, before);
    moves.forEach(checker::make);
    Stock after = before.with(checker.lots);
    require(
        moves.stream().mapToLong(Move::columns).sum() <= mill.rules().housekeeping(),
        "housekeeping exceeds its budget");
    require(
        side(after.lots()) <= Math.max(mill.rules().side(), side(before.lots())),
        "housekeeping overfills the side area");
    for (Move move : moves) {
      require(
          ages(before, move.product()).equals(ages(after, move.product())),
          "the pick order of " + move.product() + " has changed");
    }
    return after;
  }

  static long side(List<Lot> lots) {
    return lots.stream().mapToLong(lot -> lot.place().equals(Place.SIDE) ? lot.columns() : 0).sum();
  }

  private static List<Lot> ages(Stock stock, String product) {
    return stock.pickOrder(product).stream().map(lot -> lot.movedTo(Place.SIDE)).toList();
  }

  private void make(Move move) {
    long before = available();
    List<Integer> lifted = new ArrayList<>();
    move.legs().forEach(leg -> lifted.add(lift(move.product(), leg)));
    for (int i = lifted.size() - 1; i >= 0; i--) {
      setDown(lifted.get(i), place(move.legs().get(i).to()));
    }
    WeekChecker.same(
        "a move's columns", move.legs().stream().mapToInt(Move.Leg::columns).sum(), move.columns());
    WeekChecker.same("a move's gain", available() - before, move.gain());
    require(move.gain() > 0, "a move of " + move.product() + " gains no room");
  }

  private int lift(String product, Move.Leg leg) {
    Place from = place(leg.from());
    Integer index = indexAt.remove(from);
    if (index == null
        || !lots.get(index).product().equals(product)
        || lots.get(index).columns() != leg.columns()) {
      throw new BrokenRuleException(
          leg.from() + " does not hold " + leg.columns() + " of " + product);
    }
    require(start.held(start.lots().get(index)) == 0, leg.from() + " is on hold");
    if (from.isGround()) {
      taken[from.first()] = false;
      for (Pair pair : layout.pairsAt(from.first())) {
        require(!indexAt.containsKey(Place.top(pair.a(), pair.b())), leg.from() + " bears a top");
      }
    }
    return index;
  }

  private void setDown(int index, Place to) {
    Lot lot = lots.get(index);
    Warehouse warehouse = mill.warehouse();
    String name = layout.name(to);
    if (to.isSide()) {
      require(
          lot.place().isGround()
              && (double) lot.columns() / layout.stack(lot.place().first()).capacity()
                  < mill.rules().threshold(),
          layout.name(lot.place()) + " is not a stack below the threshold");
    } else if (to.isGround()) {
      require(isFree(to.first()), name + " is not empty");
      require(lot.columns() <= warehouse.ground(lot.product(), to.first()), name + " is too small");
    } else {
      require(!indexAt.containsKey(to), name + " is not empty");
      require(
          lot.columns() <= warehouse.top(lot.product(), to.first(), to.second()),
          name + " is too small");
      require(
          isFull(to.first(), lot.product()) && isFull(to.second(), lot.product()),
          name + " does not rest on full stacks of its product");
    }
    lots.set(index, lot.movedTo(to));
    note(index);
  }

  private boolean isFull(int stack, String product) {
    Integer index = indexAt.get(Place.ground(stack));
    return index != null
        && lots.get(index).product().equals(product)
        && lots.get(index).columns() >= mill.warehouse().ground(product, stack);
  }

  private void note(int index) {
    Place place = lots.get(index).place();
    if (!place.isSide()) {
      indexAt.put(place, index);
      taken[place.first()] = true;
    }
  }

  private boolean isFree(int stack) {
    return !taken[stack] && !layout.stack(stack).blocked();
  }

  private long available() {
    return layout.available(this::isFree);
  }

  private Place place(String name) {
    return layout.place(name).orElseThrow(() -> new BrokenRuleException(name + " is no place"));
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new BrokenRuleException(rule);
    }
  }
}
