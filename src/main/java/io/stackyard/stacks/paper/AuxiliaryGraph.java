package io.stackyard.stacks.paper;

import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.model.ProductRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The graph of section 4.1, without Σ and Θ. Its nodes are the empty stacks S, and the open stacks
 * of its products.
 *
 * @param stacks each node's index in the layout, in rising order
 * @param capacity c max of each node, which is 0 for an open stack
 * @param contiguous the arcs A_c, each once for both directions
 * @param successors the set P, as the nodes that may follow each node
 */
record AuxiliaryGraph(
    int[] stacks,
    int[] capacity,
    List<Contiguity> contiguous,
    int[][] successors,
    List<Commodity> commodities) {

  /**
   * @param top b max, which is 0 beside an open stack
   */
  record Contiguity(int i, int j, int top) {}

  /**
   * One product type k.
   *
   * @param columns q
   * @param open the node of its open stack, or {@link Day#NONE}
   * @param ground c of each node, which is 0 where its path cannot go
   * @param top b of each contiguous pair
   * @param outside whether each node lies outside its preferred departments
   * @param pinned the nodes of S that its path must visit
   */
  record Commodity(
      int columns, int open, int[] ground, int[] top, int delta, boolean[] outside, int[] pinned) {}

  static AuxiliaryGraph of(Day day, int[] products, BitSet free) {
    BitSet nodes = (BitSet) free.clone();
    Arrays.stream(products).map(day::start).filter(s -> s != Day.NONE).forEach(nodes::set);
    int[] stacks = nodes.stream().toArray();
    List<Contiguity> contiguous = new ArrayList<>();
    for (Pair pair : day.layout().pairs()) {
      if (nodes.get(pair.a()) && nodes.get(pair.b())) {
        int top = free.get(pair.a()) && free.get(pair.b()) ? pair.top() : 0;
        contiguous.add(new Contiguity(node(stacks, pair.a()), node(stacks, pair.b()), top));
      }
    }
    return new AuxiliaryGraph(
        stacks,
        Arrays.stream(stacks)
            .map(s -> free.get(s) ? day.layout().stack(s).capacity() : 0)
            .toArray(),
        contiguous,
        Arrays.stream(stacks).mapToObj(s -> successors(day, stacks, free, s)).toArray(int[][]::new),
        Arrays.stream(products).mapToObj(p -> commodity(day, p, stacks, contiguous)).toList());
  }

  private static int[] successors(Day day, int[] stacks, BitSet free, int from) {
    return Arrays.stream(
            day.successors().restricted() ? day.successors().listedAfter(from) : stacks)
        .filter(to -> to != from && free.get(to))
        .map(to -> node(stacks, to))
        .toArray();
  }

  private static Commodity commodity(Day day, int product, int[] stacks, List<Contiguity> pairs) {
    ProductRules rules = day.warehouse().rules(day.product(product));
    int[] ground = new int[stacks.length];
    boolean[] outside = new boolean[stacks.length];
    for (int i = 0; i < stacks.length; i++) {
      if (day.need(product) > 0 && day.mayTake(product, stacks[i])) {
        ground[i] = day.ground(product, stacks[i]);
      }
      outside[i] = !rules.prefers(day.layout().stack(stacks[i]));
    }
    day.open(product).ifPresent(open -> ground[node(stacks, open.stack())] = open.room());
    return new Commodity(
        day.columns(product),
        day.start(product) == Day.NONE ? Day.NONE : node(stacks, day.start(product)),
        ground,
        pairs.stream()
            .mapToInt(pair -> day.top(product, stacks[pair.i()], stacks[pair.j()]))
            .toArray(),
        rules.preferred().isEmpty() ? 0 : rules.delta(),
        outside,
        Arrays.stream(day.pinned(product)).map(stack -> node(stacks, stack)).toArray());
  }

  private static int node(int[] stacks, int stack) {
    return Arrays.binarySearch(stacks, stack);
  }

  /** The nodes of these stacks. */
  int[] nodes(int[] ofStacks) {
    return Arrays.stream(ofStacks).map(stack -> node(stacks, stack)).toArray();
  }

  int size() {
    return stacks.length;
  }
}
