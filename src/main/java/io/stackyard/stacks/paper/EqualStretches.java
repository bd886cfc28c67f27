package io.stackyard.stacks.paper;

import io.stackyard.stacks.model.Day;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A subproblem's stretches of empty stacks, with numbers that tell which parts of them are equal:
 * no product and no term of the objective can tell them apart.
 */
final class EqualStretches {
  /** The number of an empty piece, and of what follows a stretch's last stack. */
  static final int NOTHING = -1;

  private final Day day;
  private final List<PieceRules> products;
  private final BitSet distinct;
  private final List<List<Integer>> stretches = new ArrayList<>();
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();

  // By stack: the number of the stack, of its top towards the next, and of the stretch from there
  // on.
  private final int[] stack;
  private final int[] link;
  private final int[] rest;
  private final BitSet uniform = new BitSet();

  /**
   * @param singledOut stacks that must equal no other
   */
  EqualStretches(Subproblem problem, List<PieceRules> products, BitSet singledOut) {
    this.products = products;
    day = problem.day();
    distinct = (BitSet) singledOut.clone();
    stack = new int[day.layout().size()];
    link = new int[stack.length];
    rest = new int[stack.length];
    for (int[] found : day.layout().stretches(problem.free()::get)) {
      List<Integer> stretch = new ArrayList<>(Arrays.stream(found).boxed().toList());
      singleOut(stretch);
      // Stretches share their ends, so what is special comes first.
      if (distinct.get(found[found.length - 1])) {
        Collections.reverse(stretch);
      }
      number(stretch);
      stretches.add(List.copyOf(stretch));
    }
  }

  private void singleOut(List<Integer> stretch) {
    for (PieceRules k : products) {
      stretch.stream().filter(k::besideOpenStack).forEach(distinct::set);
      // Here (11) needs rows of its own, which must know what stands beside what.
      if (k.topLevel()
          && k.reward() > 0
          && stretch.stream().anyMatch(s -> k.rewarded(s) || k.besideOpenStack(s))) {
        stretch.forEach(distinct::set);
      }
    }
    stretch.stream().filter(s -> day.pinnedTo(s) != Day.NONE).forEach(distinct::set);
  }

  private void number(List<Integer> stretch) {
    for (int i = stretch.size() - 1; i >= 0; i--) {
      int s = stretch.get(i);
      stack[s] = numberOf(ofStack(s));
      if (i == stretch.size() - 1) {
        link[s] = NOTHING;
        rest[s] = numberOf(List.of(stack[s], NOTHING, NOTHING));
        uniform.set(s);
      } else {
        int next = stretch.get(i + 1);
        link[s] = numberOf(ofLink(s, next));
        rest[s] = numberOf(List.of(stack[s], link[s], rest[next]));
        boolean sameLink = link[next] == NOTHING || link[next] == link[s];
        uniform.set(s, uniform.get(next) && stack[s] == stack[next] && sameLink);
      }
    }
  }

  private List<Integer> ofStack(int s) {
    List<Integer> traits = new ArrayList<>();
    traits.add(distinct.get(s) ? s : NOTHING);
    traits.add(day.layout().stack(s).capacity());
    for (PieceRules k : products) {
      traits.add(day.ground(k.product(), s));
      traits.add(day.penalty(k.product(), s));
    }
    return traits;
  }

  private List<Integer> ofLink(int a, int b) {
    List<Integer> traits = new ArrayList<>(List.of(day.layout().top(a, b)));
    products.forEach(k -> traits.add(day.top(k.product(), a, b)));
    return traits;
  }

  private int numberOf(List<Integer> traits) {
    return numbers.computeIfAbsent(traits, unseen -> numbers.size());
  }

  List<List<Integer>> all() {
    return stretches;
  }

  boolean distinct(int s) {
    return distinct.get(s);
  }

  /** The number of the stretch from this stack to its end. */
  int rest(int s) {
    return rest[s];
  }

  /** Whether all stacks, and all tops, are equal from this stack to the stretch's end. */
  boolean uniformFrom(int s) {
    return uniform.get(s);
  }

  /** The number of the piece that ends at this position, from that of the one a stack shorter. */
  int extended(int shorter, List<Integer> stretch, int position) {
    int top = shorter == NOTHING ? NOTHING : link[stretch.get(position - 1)];
    return numberOf(List.of(shorter, top, stack[stretch.get(position)]));
  }
}
