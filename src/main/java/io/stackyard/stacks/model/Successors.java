package io.stackyard.stacks.model;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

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

  public boolean restricted() {
    return !after.isEmpty();
  }

  /** A {@code from} of -1 is the start of a sequence, which any stack may follow. */
  public boolean allow(int from, int to) {
    return from < 0 || !restricted() || Arrays.binarySearch(listedAfter(from), to) >= 0;
  }

  /** The stacks listed after this one, in rising order. The caller must not change the array. */
  public int[] listedAfter(int from) {
    return after.getOrDefault(from, NONE);
  }
}
