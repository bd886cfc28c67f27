package io.stackyard.stacks.operation;

import io.stackyard.stacks.operation.books.Reservation;
import io.stackyard.stacks.operation.plans.DayProgress;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** What a {@link Shift} does to a site, whether directly or over HTTP. */
public interface ShiftSite {
  /** Imports CSV texts, given by their tables' names. */
  void take(Map<String, String> tables);

  /** Plans {@link Shift#DATE} with these options, releases the plan, and returns its run. */
  long release(Map<String, String> options);

  String nextStack(String product);

  /** The load's entry, unless it was refused as impossible. */
  OptionalLong putAway(String product, String stack, int columns, String reference);

  /** False if later bookings rest on it. */
  boolean reverse(long entry);

  void count(String stack, String product, int columns);

  void block(String stack);

  /** Each row as in {@code A1 P 3}. */
  List<String> stock();

  List<Reservation> reservations();

  DayProgress.DaySummary progress();

  List<String> problemsOf(long run);
}
