package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Location;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What somebody asks the book to record. Products are spelt as the site spells them. */
public sealed interface Command {
  /** A driver's booking, which may be sent again. */
  sealed interface Booking extends Command {
    Line line();
  }

  /**
   * @param batch without a code, the load is of the batch that the list has next
   * @param date the day whose list it belongs to, if that is known
   */
  record PutAway(
      Instant at,
      String product,
      Location place,
      int columns,
      Batch batch,
      @Nullable LocalDate date)
      implements Booking {
    @Override
    public Line line() {
      return new Line(product, null, place, batch.code(), columns);
    }
  }

  /** Without a place, it takes the columns that are due first. */
  record Ship(Instant at, String product, int columns, @Nullable Location from) implements Booking {
    @Override
    public Line line() {
      return new Line(product, from, null, "", columns);
    }
  }

  /**
   * All legs are lifted in their order and set down in the reverse, so that stacks can move
   * together with their tops.
   *
   * @param proposed by housekeeping, which holds only while the places are as it saw them
   */
  record Move(Instant at, String product, List<Leg> legs, boolean proposed) implements Booking {
    @Override
    public Line line() {
      return new Line(product, legs.get(0).from(), legs.get(0).to(), "", legs.get(0).columns());
    }
  }

  /** Columns from one place to another. */
  record Leg(Location from, Location to, int columns) {}

  /** What one place held, of one batch alone if that is named. */
  record Count(Instant at, String product, Location place, int columns, String batch)
      implements Booking {
    @Override
    public Line line() {
      return new Line(product, null, place, batch, columns);
    }
  }

  /**
   * What the whole warehouse held.
   *
   * @param marks whether the rows say which columns are held
   */
  record Stocktake(Instant at, Basis basis, List<Sighting> rows, boolean marks)
      implements Command {}

  /** Where a stocktake and its moment come from. */
  enum Basis {
    /** An export whose moment somebody has stated. */
    DATED,
    /** An export of which only the arrival is known. */
    UNDATED,
    /** A manager's edit of the table, where a blank is meant. */
    EDITED
  }

  record Undo(Instant at, long entry, Event.Booking booking) implements Command {}

  record Rename(String from, String to) implements Command {}

  /** Its id is kept if no hold has had it. */
  record PlaceHold(HoldOrder hold) implements Command {}

  record LiftHold(long id) implements Command {}
}
