package io.stackyard.operation;

import io.stackyard.message.Message;
import io.stackyard.store.Entry;
import java.util.List;

/**
 * An export of unknown age shows places as they were before some bookings. Nothing was imported.
 */
public final class UndatedCountException extends ConflictException {
  private static final long serialVersionUID = 1;

  private final transient List<Entry> bookings;

  public UndatedCountException(Message why, List<Entry> bookings) {
    super(why);
    this.bookings = bookings;
  }

  public List<Entry> bookings() {
    return bookings;
  }
}
