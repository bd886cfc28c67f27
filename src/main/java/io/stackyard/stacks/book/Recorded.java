package io.stackyard.stacks.book;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An event, with the number of the journal's entry that booked it. */
public record Recorded(long entry, Event event) {
  /** Without the reversals among them, and what these undid. */
  public static List<Recorded> standing(List<Recorded> all) {
    Set<Long> undone = new HashSet<>();
    for (Recorded each : all) {
      if (each.event instanceof Event.Reversal reversal) {
        undone.add(each.entry);
        undone.add(reversal.entry());
      }
    }
    return all.stream().filter(each -> !undone.contains(each.entry)).toList();
  }
}
