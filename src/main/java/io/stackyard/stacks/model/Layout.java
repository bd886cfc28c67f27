package io.stackyard.stacks.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The stacks, and which of them are contiguous. A stack is known by its index in the list. */
public final class Layout {
  private final List<Stack> stacks;
  private final List<Pair> pairs;
  private final Map<String, Integer> indices = new HashMap<>();
  private final List<List<Pair>> pairsAt = new ArrayList<>();

  /** The pairs must form chains: at most two at a stack, and no ring. */
  public Layout(List<Stack> stacks, List<Pair> pairs) {
    this.stacks = List.copyOf(stacks);
    this.pairs = List.copyOf(pairs);
    for (Stack stack : stacks) {
      indices.put(stack.name(), pairsAt.size());
      pairsAt.add(new ArrayList<>(2));
    }
    for (Pair pair : pairs) {
      pairsAt.get(pair.a()).add(pair);
      pairsAt.get(pair.b()).add(pair);
    }
    pairsAt.replaceAll(List::copyOf);
  }

  /** Neighbouring positions of a block are contiguous, under a top of the smaller capacity. */
  public static Layout byPosition(List<Stack> stacks) {
    Map<String, Map<Integer, Integer>> blocks = new HashMap<>();
    for (int s = 0; s < stacks.size(); s++) {
      Stack stack = stacks.get(s);
      blocks.computeIfAbsent(stack.block(), block -> new HashMap<>()).put(stack.position(), s);
    }
    List<Pair> pairs = new ArrayList<>();
    for (int s = 0; s < stacks.size(); s++) {
      Stack stack = stacks.get(s);
      Integer next = blocks.getOrDefault(stack.block(), Map.of()).get(stack.position() + 1);
      if (next != null) {
        pairs.add(new Pair(s, next, Math.min(stack.capacity(), stacks.get(next).capacity())));
      }
    }
    return new Layout(stacks, pairs);
  }

  /** This layout with more stacks blocked, such as those that another plan has reserved. */
  public Layout withBlocked(Set<String> names) {
    return new Layout(
        stacks.stream().map(s -> names.contains(s.name()) ? s.asBlocked() : s).toList(), pairs);
  }

  public int size() {
    return stacks.size();
  }

  public List<Stack> stacks() {
    return stacks;
  }

  public Stack stack(int index) {
    return stacks.get(index);
  }

  /** The index of a stack, or -1 if there is none of that name. */
  public int indexOf(String name) {
    return indices.getOrDefault(name, -1);
  }

  public List<Pair> pairs() {
    return pairs;
  }

  public List<Pair> pairsAt(int stack) {
    return pairsAt.get(stack);
  }

  public boolean contiguous(int a, int b) {
    return pair(a, b) != null;
  }

  /** The capacity of the top across two stacks, which is 0 unless they are contiguous. */
  public int top(int a, int b) {
    Pair pair = pair(a, b);
    return pair == null ? 0 : pair.top();
  }

  private @Nullable Pair pair(int a, int b) {
    if (a >= 0) {
      for (Pair pair : pairsAt.get(a)) {
        if (pair.other(a) == b) {
          return pair;
        }
      }
    }
    return null;
  }

  /**
   * The longest stretches of contiguous stacks among those chosen, each from one end to the other.
   */
  public List<int[]> stretches(IntPredicate chosen) {
    List<int[]> stretches = new ArrayList<>();
    boolean[] seen = new boolean[size()];
    int[] stretch = new int[size()];
    for (int end = 0; end < size(); end++) {
      if (seen[end] || !chosen.test(end) || chosenNeighbours(end, chosen) == 2) {
        continue;
      }
      int length = 0;
      for (int s = end; s >= 0; s = unseenNeighbour(s, chosen, seen)) {
        seen[s] = true;
        stretch[length++] = s;
      }
      stretches.add(Arrays.copyOf(stretch, length));
    }
    return stretches;
  }

  private int chosenNeighbours(int stack, IntPredicate chosen) {
    int count = 0;
    for (Pair pair : pairsAt(stack)) {
      count += chosen.test(pair.other(stack)) ? 1 : 0;
    }
    return count;
  }

  private int unseenNeighbour(int stack, IntPredicate chosen, boolean[] seen) {
    for (Pair pair : pairsAt(stack)) {
      if (!seen[pair.other(stack)] && chosen.test(pair.other(stack))) {
        return pair.other(stack);
      }
    }
    return -1;
  }

  /** The capacity of the empty stacks, plus the top of every contiguous pair of them. */
  public long available(IntPredicate empty) {
    long room = 0;
    for (int s = 0; s < size(); s++) {
      room += empty.test(s) ? stack(s).capacity() : 0;
    }
    for (Pair pair : pairs) {
      room += empty.test(pair.a()) && empty.test(pair.b()) ? pair.top() : 0;
    }
    return room;
  }

  /** A place as the stock table spells it: {@code A}, {@code A+B} or {@code side}. */
  public String name(Place place) {
    if (place.isSide()) {
      return location(place).toString();
    }
    String first = stack(place.first()).name();
    return place.isTop() ? first + "+" + stack(place.second()).name() : first;
  }

  /** The place of that name, if it is the side area, a stack, or the top of a contiguous pair. */
  public Optional<Place> place(String name) {
    return place(Location.of(name));
  }

  public Optional<Place> place(Location location) {
    int a = indexOf(location.stack());
    if (location.isTop()) {
      int b = indexOf(location.beside());
      return contiguous(a, b) ? Optional.of(Place.top(a, b)) : Optional.empty();
    }
    return a >= 0
        ? Optional.of(Place.ground(a))
        : Optional.of(location.equals(Location.SIDE) ? Place.SIDE : Place.SORTATION)
            .filter(area -> location.isSide());
  }

  public Location location(Place place) {
    if (place.isSide()) {
      return place.equals(Place.SIDE) ? Location.SIDE : Location.SORTATION;
    }
    String first = stack(place.first()).name();
    return place.isTop()
        ? Location.top(first, stack(place.second()).name())
        : Location.ground(first);
  }

  /** The columns that fit in a place, whatever their product. The side area has no limit. */
  public int capacity(Place place) {
    return place.isSide()
        ? Integer.MAX_VALUE
        : place.isTop() ? top(place.first(), place.second()) : stack(place.first()).capacity();
  }

  /** The tops that a stack can bear. */
  public List<Place> topsOn(int stack) {
    return pairsAt(stack).stream().map(pair -> Place.top(pair.a(), pair.b())).toList();
  }
}
