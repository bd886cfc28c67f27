package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.model.Warehouse;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;

/**
 * All beside the book that a command is decided on.
 *
 * @param handling the site's settings. Its holds are the book's.
 */
public record Floor(
    Warehouse warehouse, Handling handling, ZoneId zone, Instant now, Worklists lists, Past past) {
  /** The storage lists, and how far they have come. */
  public interface Worklists {
    /** A line for each product and batch. It is empty for a date without a list. */
    List<Demand> lines(LocalDate date);

    List<Demand> lines(LocalDate date, String product);

    /** Those on the lists of all dates. */
    List<Batch> batches(String product);

    Tally putAway(LocalDate date);

    /** Those of the shipping list. */
    DeliveryList deliveries();
  }

  /** The events that led to the book, the oldest first. */
  public interface Past {
    /**
     * @throws RefusedException if they are too many to hold
     */
    List<Recorded> bookedSince(Instant moment);

    /** Those after an entry that changed what one of these places holds. */
    List<Recorded> touching(Set<Location> places, long entry);

    /** Those that have this {@link Mention}. */
    List<Recorded> mentioning(String mention);

    /** Those that changed what a place holds of a batch. */
    List<Recorded> ofBatch(String batch);
  }

  public Layout layout() {
    return warehouse.layout();
  }

  public LocalDate dayOf(Instant moment) {
    return LocalDate.ofInstant(moment, zone);
  }

  public LocalDate today() {
    return dayOf(now);
  }

  /**
   * Whether something happened after a moment. Nothing has after the present, even if the clock has
   * been set back, or another node's is ahead.
   */
  boolean cameAfter(Instant moment, Instant happened) {
    return moment.isBefore(now) && happened.isAfter(moment);
  }

  Place place(Location location) {
    return layout()
        .place(location)
        .orElseThrow(
            () ->
                RefusedException.conflict(
                    StackRefusal.NOT_A_PLACE.message("\"" + location + "\"")));
  }
}
