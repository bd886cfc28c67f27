package io.stackyard.stacks.operation.floor;

import io.stackyard.stacks.book.Deviation;
import io.stackyard.stacks.book.Event;
import io.stackyard.store.Entry;
import org.jspecify.annotations.Nullable;

/**
 * What a request has booked.
 *
 * @param repeated whether an earlier request did, so that this one booked nothing
 */
public record Receipt(Entry entry, Event event, boolean repeated) {
  public @Nullable Deviation deviation() {
    return event instanceof Event.PutAway load
        ? load.deviation()
        : event instanceof Event.Shipment pick ? pick.deviation() : null;
  }
}
