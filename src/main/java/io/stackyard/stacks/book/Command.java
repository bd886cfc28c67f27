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
      @Nullable LocalDate date,
      String pallet)
      implements Booking {
    @Override
    public Line line() {
      return new Line(product, null, place, batch.code(), columns, pallet, "", null);
    }
  }

  /** Without a place, it takes the delivery's picks, or the columns that are due first. */
  record Ship(Instant at, Wanted wanted, @Nullable Location from, String delivery)
      implements Booking {
    @Override
    public Line line() {
      return wanted.line(from, null, delivery);
    }
  }

  /** A shipment really took fewer columns. The others stand in a place, or where they stood. */
  record Correct(
      Instant at,
      long entry,
      Event.Shipment shipment,
      int columns,
      String pallet,
      @Nullable Location to)
      implements Command {}

  record Return(Instant at, Wanted wanted, Location to, String delivery) implements Booking {
    @Override
    public Line line() {
      return wanted.line(null, to, delivery);
    }
  }

  /** Only a pallet needs no place. */
  record WriteOff(Instant at, Wanted wanted, @Nullable Location from, String reason)
      implements Booking {
    @Override
    public Line line() {
      return wanted.line(from, null, "");
    }
  }

  /** Moves one pallet or the columns of one batch, wherever they stand in their place. */
  record Fetch(Instant at, Wanted wanted, @Nullable Location from, Location to) implements Booking {
    @Override
    public Line line() {
      return wanted.line(from, to, "");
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
