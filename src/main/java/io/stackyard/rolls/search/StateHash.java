package io.stackyard.rolls.search;

/** 64-bit hashes of stocks, by which searches know a state that they have seen. */
public final class StateHash {
  private StateHash() {}

  /** Chains a value onto a hash, with the mixing step of Steele, Lea and Flood's SplitMix. */
  public static long extend(long hash, long value) {
    long mixed = (hash + value + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }
}
