package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import java.util.Set;
import java.util.TreeSet;

/** What the events are looked up by, beyond their places and batches. */
public enum Mention {
  PALLET,
  DELIVERY,
  /** The entry that a correction corrects. */
  CORRECTED;

  public String of(String code) {
    return name().charAt(0) + Batch.key(code);
  }

  /** All that an event is found by. Being undone is part of a booking's story. */
  public static Set<String> in(Event event) {
    Set<String> all = new TreeSet<>();
    event.postings().stream()
        .filter(posting -> !posting.pallet().isEmpty())
        .forEach(posting -> all.add(PALLET.of(posting.pallet())));
    Event subject = event instanceof Event.Reversal reversal ? reversal.undone() : event;
    if (!subject.delivery().isEmpty()) {
      all.add(DELIVERY.of(subject.delivery()));
    }
    if (subject instanceof Event.Correction correction) {
      all.add(CORRECTED.of(Long.toString(correction.entry())));
    }
    return all;
  }
}
