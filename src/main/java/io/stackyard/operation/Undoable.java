package io.stackyard.operation;

import io.stackyard.store.Change;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.tables.TableSpec;
import java.util.List;
import java.util.Set;

/**
 * A kind whose bookings are changes of its tables, so that {@link Undo} can take them back. Its
 * {@link OperatingRules} implement it.
 */
public interface Undoable {
  /** The journal's actions of its bookings. */
  Set<String> bookings();

  /** The tables that its bookings change. */
  List<TableSpec> bookedTables();

  /**
   * Whether bookings of different things may be undone in any order. If not, a booking is a whole
   * day or period, and all that came after it rests on it.
   */
  default boolean booksSingleThings() {
    return false;
  }

  /**
   * Takes back what the kind keeps beside its tables, once these are put.
   *
   * @param plans the runs that were in force before the booking, and that it advanced or repaired
   * @throws ConflictException if later bookings rest on it
   */
  default void undoing(Change change, Entry booking, List<Run> plans) {}
}
