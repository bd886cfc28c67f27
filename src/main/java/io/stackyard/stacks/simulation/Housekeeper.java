package io.stackyard.stacks.simulation;

import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Mill;
import io.stackyard.stacks.model.Move;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Rules;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Travel;
import io.stackyard.stacks.model.Warehouse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plans one night's moves, always taking the one that gains the most room for each column.
 *
 * <p>A top is picked just before the stack beneath it, so it can move only with that stack. Stacks
 * that are joined by tops therefore move as one group, to a row of empty stacks. Lots keep their
 * age and their tops, and so every product keeps its pick order.
 */
public final class Housekeeper {
  private static final int[] SIDE = {};

  /** Stacks in a row, with the top between each and the next. */
  private record Group(int[] stacks, List<Lot> grounds, List<Lot> tops, int columns) {
    String product() {
      return grounds.get(0).product();
    }
  }

  private record Choice(Group group, int[] to, long gain) {
    double rate() {
      return (double) gain / group.columns();
    }
  }

  private final Warehouse warehouse;
  private final Layout layout;
  private final Rules rules;
  private final Stock before;
  private final Set<Integer> pinned;
  private final boolean[] empty;
  private final Map<Place, Place> movedTo = new HashMap<>();
  private long columnsLeft;
  private long sideLeft;

  /**
   * @param pinned stacks that a coming day needs as they are
   */
  public Housekeeper(Mill mill, Stock stock, Set<Integer> pinned) {
    this.warehouse = mill.warehouse();
    this.layout = mill.layout();
    this.rules = mill.rules();
    this.before = stock;
    this.pinned = pinned;
    empty = new boolean[layout.size()];
    for (int stack = 0; stack < empty.length; stack++) {
      empty[stack] = stock.isEmpty(layout, stack);
    }
    columnsLeft = rules.housekeeping();
    sideLeft = rules.side() - inSideArea(stock);
  }

  static long inSideArea(Stock stock) {
    return stock.lots().stream()
        .filter(lot -> lot.place().equals(Place.SIDE))
        .mapToLong(Lot::columns)
        .sum();
  }

  /** The moves, in the order in which they must be made. Nothing moves twice. */
  public List<Move> work(BooleanSupplier stopped) {
    List<Move> moves = new ArrayList<>();
    List<Group> groups = columnsLeft > 0 ? groups() : List.of();
    for (Choice choice = best(groups);
        choice != null && !stopped.getAsBoolean();
        choice = best(groups)) {
      groups.remove(choice.group());
      moves.add(make(choice));
    }
    return moves;
  }

  /** The stock once the moves are made. */
  public Stock stock() {
    return before.with(
        before.lots().stream()
            .map(lot -> lot.movedTo(movedTo.getOrDefault(lot.place(), lot.place())))
            .toList());
  }

  private List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    for (int[] stretch : layout.stretches(stack -> before.columnsAt(Place.ground(stack)) > 0)) {
      int from = 0;
      for (int end = 1; end <= stretch.length; end++) {
        if (end == stretch.length
            || before.columnsAt(Place.top(stretch[end - 1], stretch[end])) == 0) {
          int[] stacks = Arrays.copyOfRange(stretch, from, end);
          if (Arrays.stream(stacks)
              .noneMatch(
                  s -> layout.stack(s).blocked() || before.isMixed(s) || pinned.contains(s))) {
            groups.add(group(stacks));
          }
          from = end;
        }
      }
    }
    groups.removeIf(group -> group.grounds().stream().anyMatch(lot -> before.held(lot) > 0));
    return groups;
  }

  private Group group(int[] stacks) {
    List<Lot> grounds = new ArrayList<>();
    List<Lot> tops = new ArrayList<>();
    for (int i = 0; i < stacks.length; i++) {
      grounds.add(before.at(Place.ground(stacks[i])).orElseThrow());
      if (i > 0) {
        tops.add(before.at(Place.top(stacks[i - 1], stacks[i])).orElseThrow());
      }
    }
    return new Group(
        stacks,
        grounds,
        tops,
        Stream.concat(grounds.stream(), tops.stream()).mapToInt(Lot::columns).sum());
  }

  private @Nullable Choice best(List<Group> groups) {
    List<int[]> free = layout.stretches(stack -> empty[stack] && !pinned.contains(stack));
    Choice best = null;
    for (Group group : groups) {
      if (group.columns() > columnsLeft) {
        continue;
      }
      long freed = flip(group.stacks(), true);
      // Wherever it goes, a group takes at least as much room as it has columns.
      double toBeat = best == null ? 0 : best.rate();
      Choice choice = null;
      if (fitsSideArea(group)) {
        choice = new Choice(group, SIDE, freed);
      } else if ((double) (freed - group.columns()) / group.columns() > toBeat) {
        choice = cheapestRow(group, freed, free);
      }
      flip(group.stacks(), false);
      best = choice != null && choice.rate() > toBeat ? choice : best;
    }
    return best;
  }

  /** In the side area, the batches of one stack would be picked in another order. */
  private boolean fitsSideArea(Group group) {
    return group.tops().isEmpty()
        && group.grounds().get(0).layers().size() == 1
        && group.columns() <= sideLeft
        && (double) group.columns() / warehouse.ground(group.product(), group.stacks()[0])
            < rules.threshold();
  }

  private @Nullable Choice cheapestRow(Group group, long freed, List<int[]> free) {
    int length = group.stacks().length;
    int[] row = new int[length];
    Choice best = null;
    for (int[] stretch : free) {
      for (int start = 0; start + length <= stretch.length; start++) {
        for (int turned = 0; turned < Math.min(2, length); turned++) {
          for (int i = 0; i < length; i++) {
            row[i] = stretch[start + (turned == 0 ? i : length - 1 - i)];
          }
          long gain = freed - flip(row, false);
          flip(row, true);
          boolean nearer =
              best != null && gain == best.gain() && metres(group, row) < metres(group, best.to());
          if ((nearer || gain > (best == null ? 0 : best.gain())) && fits(group, row)) {
            best = new Choice(group, row.clone(), gain);
          }
        }
      }
    }
    return best;
  }

  /** Of the move and of the later way to the doors, or 0 if metres are not known. */
  private double metres(Group group, int[] row) {
    Travel travel = warehouse.travel();
    double metres = 0;
    for (int i = 0; travel.isKnown() && i < row.length; i++) {
      metres += travel.between(group.stacks()[i], row[i]) + travel.toDoors(row[i]);
    }
    return metres;
  }

  /** A top needs full stacks beneath it, and nothing leaves its preferred departments. */
  private boolean fits(Group group, int[] row) {
    String product = group.product();
    for (int i = 0; i < row.length; i++) {
      int spare = warehouse.ground(product, row[i]) - group.grounds().get(i).columns();
      if (spare < 0
          || (spare > 0 && row.length > 1)
          || (i > 0
              && warehouse.top(product, row[i - 1], row[i]) < group.tops().get(i - 1).columns())
          || warehouse.penalty(product, row[i]) > warehouse.penalty(product, group.stacks()[i])) {
        return false;
      }
    }
    return true;
  }

  /** Empties or fills the stacks, and returns by how much that changes the available room. */
  private long flip(int[] stacks, boolean toEmpty) {
    long room = 0;
    for (int stack : stacks) {
      empty[stack] = toEmpty;
      room += layout.stack(stack).capacity();
      for (Pair pair : layout.pairsAt(stack)) {
        room += empty[pair.other(stack)] ? pair.top() : 0;
      }
    }
    return room;
  }

  private Move make(Choice choice) {
    Group group = choice.group();
    int[] to = choice.to();
    List<Move.Leg> legs = new ArrayList<>();
    for (int i = 0; i < group.tops().size(); i++) {
      legs.add(leg(group.tops().get(i), Place.top(to[i], to[i + 1])));
    }
    for (int i = 0; i < group.grounds().size(); i++) {
      legs.add(leg(group.grounds().get(i), to.length == 0 ? Place.SIDE : Place.ground(to[i])));
    }
    flip(group.stacks(), true);
    flip(to, false);
    columnsLeft -= group.columns();
    sideLeft -= to.length == 0 ? group.columns() : 0;
    return new Move(group.product(), group.columns(), choice.gain(), legs);
  }

  private Move.Leg leg(Lot lot, Place to) {
    movedTo.put(lot.place(), to);
    return new Move.Leg(layout.name(lot.place()), layout.name(to), lot.columns());
  }
}
