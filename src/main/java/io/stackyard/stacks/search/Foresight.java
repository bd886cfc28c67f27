package io.stackyard.stacks.search;

/** What the coming lists say about today's choice. */
public interface Foresight {
  /** Nothing is known, so today's metres alone count. */
  Foresight NONE =
      new Foresight() {
        @Override
        public double spoiled(int product, int stack) {
          return 0;
        }

        @Override
        public double stay(int product) {
          return 0;
        }
      };

  /** The columns of later tops that filling this stack spoils, discounted. */
  double spoiled(int product, int stack);

  /** How many later loads the product keeps from a stack by staying there. It is about 1. */
  double stay(int product);
}
