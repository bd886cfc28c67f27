package io.stackyard.operation;

import io.stackyard.store.Run;
import java.util.Optional;

/** Prints the runs of a planner that has a paper for the floor. */
public interface Printer {
  /** The PDF, or empty for a run of another planner. */
  Optional<byte[]> print(Run run);
}
