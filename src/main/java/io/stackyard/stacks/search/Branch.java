package io.stackyard.stacks.search;

/**
 * A limit on how many items of one count all patterns hold together.
 *
 * @param sign 1 for at most {@code limit}, and -1 for at least
 */
record Branch(Counts.Count count, int sign, long limit) {
  double rightHandSide() {
    return (double) (sign * limit);
  }

  int coefficient(Pattern pattern) {
    return sign * count.in(pattern);
  }
}
