package io.stackyard.stacks.book;

import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Stack;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a {@link Walk} does to a warehouse, on the plain book or over HTTP. A refusal is empty. */
public interface Walked {
  /** An entry, and the columns that it added to each place, or took. */
  record Booked(long entry, Map<String, Integer> places) {}

  /** Where a load goes, and how many columns that takes. */
  record Target(String stack, int columns) {}

  /** Sets up the walk's stacks, and releases a plan for these lines of today's list. */
  void open(List<Stack> stacks, boolean mixBatches, List<Demand> list);

  /** A moment between the bookings before it and those after. */
  Instant now();

  Optional<Booked> putAway(String product, String place, int columns, Batch batch);

  Optional<Booked> ship(String product, int columns, @Nullable String place);

  Optional<Booked> move(String product, String from, String to, int columns);

  Optional<Booked> count(String product, String place, int columns);

  Optional<Booked> undo(long entry);

  /** On a product's batch, or on a place. */
  Optional<Long> hold(String product, String batch, String place);

  void lift(long hold);

  List<Long> holds();

  /** False where stacks cannot be renamed. */
  boolean rename(String from, String to);

  /** Imports rows of {@code stock} without some of its columns. False if that is refused. */
  boolean take(List<List<String>> rows, Set<StackColumn> lacking, @Nullable Instant takenAt);

  Target next(String product, Batch batch);

  /** The table {@code stock}, with all its columns. */
  List<List<String>> stock();

  /** Checks whatever else must hold after a step. */
  void check();
}
