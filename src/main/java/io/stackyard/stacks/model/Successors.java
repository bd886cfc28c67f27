package io.stackyard.stacks.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Which stack may follow which in a sequence: the set P of Lanza, Passacantando and Scutellà. */
public final class Successors {
  /** Any stack may follow any other. */
  public static final Successors ANY = new Successors(Map.of());

  private static final int[] NONE = {};

  private final Map<Integer, int[]> after = new HashMap<>();

  /** The stacks that may follow each stack. An empty map restricts nothing. */
  public Successors(Map<Integer, ? extends Collection<Integer>> allowed) {
    allowed.forEach(
        (from, to) ->
            after.put(from, to.stream().mapToInt(Integer::intValue).sorted().distinct().toArray()));
  }

  /**
   * These successors, as far as they also keep to rules by position.
   *
   * @param blocks the blocks that may follow a block, besides itself. Any may follow a block that
   *     is not listed.
   * @param inDepartment whether a sequence stays in the department where it starts
   */
  public Successors within(Layout layout, Map<String, Set<String>> blocks, boolean inDepartment) {
    if (blocks.isEmpty() && !inDepartment) {
      return this;
    }
    Successors narrowed = new Successors(Map.of());
    // The stacks of a block share one array, so memory does not grow with the square of the stacks.
    Map<List<String>, int[]> byPosition = new HashMap<>();
    for (int from = 0; from < layout.size(); from++) {
      Stack stack = layout.stack(from);
      int[] near =
          byPosition.computeIfAbsent(
              List.of(stack.block(), stack.department()),
              unseen -> near(layout, stack, blocks, inDepartment));
      narrowed.after.put(
          from,
          restricted()
              ? Arrays.stream(listedAfter(from)).filter(to -> contains(near, to)).toArray()
              : near);
    }
    return narrowed;
  }

  private static int[] near(
      Layout layout, Stack from, Map<String, Set<String>> blocks, boolean inDepartment) {
    Set<String> allowed = blocks.get(from.block());
    return IntStream.range(0, layout.size())
        .filter(
            index -> {
              Stack to = layout.stack(index);
              return (!inDepartment || to.department().equals(from.department()))
                  && (allowed == null
                      || allowed.contains(to.block())
                      || to.block().equals(from.block()));
            })
        .toArray();
  }

  public boolean restricted() {
    return !after.isEmpty();
  }

  /** A {@code from} of -1 is the start of a sequence, which any stack may follow. */
  public boolean allow(int from, int to) {
    return from < 0 || !restricted() || contains(listedAfter(from), to);
  }

  /**
   * The stacks listed after this one, in rising order. It may be among them itself. The caller must
   * not change the array.
   */
  public int[] listedAfter(int from) {
    return after.getOrDefault(from, NONE);
  }

  private static boolean contains(int[] sorted, int stack) {
    return Arrays.binarySearch(sorted, stack) >= 0;
  }
}
