package io.stackyard.rolls.search;

import java.util.Arrays;

/** A list of ints for hot loops, which allocates only when it outgrows its array. */
public final class IntList {
  private int[] values = new int[4];
  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return values[index];
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  public int removeLast() {
    return values[--size];
  }

  /** Removes a value that is there, and fills its place with the last one. */
  public void removeValue(int value) {
    int index = 0;
    while (values[index] != value) {
      index++;
    }
    values[index] = values[--size];
  }

  public void clear() {
    size = 0;
  }

  public void sort() {
    Arrays.sort(values, 0, size);
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
