package io.stackyard.benchmark;

import java.io.PrintStream;
import java.util.Map;

/** One benchmark. The suite {@code rolls} is the public class {@code rolls.RollsSuite}. */
public interface Suite {
  /** Its options, without the dashes, each with its default. */
  default Map<String, String> options() {
    return Map.of();
  }

  /** Measures, and prints Markdown. Anything else belongs on standard error. */
  void run(Arguments arguments, PrintStream out) throws Exception;
}
