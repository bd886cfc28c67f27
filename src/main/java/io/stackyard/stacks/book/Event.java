package io.stackyard.stacks.book;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.stackyard.message.Message;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Location;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A fact, with all that it took and gave. Journals store it under the name of its type and with the
 * names of its fields, so these never change.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
public sealed interface Event {
  /** When it happened. Its entry tells when it was booked. */
  Instant at();

  /** What it did to the stock, in order. */
  default List<Posting> postings() {
    return List.of();
  }

  /** The columns that it found beyond the book, or missed. Merely describing them anew is none. */
  default List<Posting> differences() {
    return postings().stream().filter(Posting::counted).toList();
  }

  /** What somebody was seen to carry. */
  default List<Posting> carried() {
    return postings().stream().filter(posting -> !posting.counted()).toList();
  }

  /** Empty unless it concerns one. */
  default String delivery() {
    return "";
  }

  /** The day that it counts towards, wherever a day's figures are shown. */
  default LocalDate day(ZoneId zone) {
    return LocalDate.ofInstant(at(), zone);
  }

  /** Of a date's plan or list, whenever it happened. */
  sealed interface OfADate extends Event {
    LocalDate date();

    @Override
    default LocalDate day(ZoneId zone) {
      return date();
    }
  }

  /** What a driver did, which can be undone. */
  sealed interface Booking extends Event {
    Line line();
  }

  /** It counts towards what has been shipped. */
  sealed interface Outbound extends Booking {
    @Override
    default String delivery() {
      return line().delivery();
    }
  }

  /** It says what was there, whatever the book had. */
  sealed interface Counted extends Event {}

  /**
   * @param run the plan in force for its date, or 0
   * @param dated whether its label first gave its batch an expiry date
   */
  record PutAway(
      Instant at,
      Line line,
      LocalDate date,
      long run,
      List<Posting> postings,
      Share share,
      @Nullable Deviation deviation,
      boolean dated)
      implements Booking, OfADate {}

  /**
   * What a load takes off the plan.
   *
   * @param goods the sequence that it belongs to
   * @param stack the reservation that it meets, or empty
   * @param columns those of the load that this still had left
   * @param takenOver the reserved stacks that pass from another batch to this one
   */
  record Share(Goods goods, String stack, int columns, List<String> takenOver) {}

  record Shipment(
      Instant at,
      Line line,
      List<Posting> postings,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Deviation deviation)
      implements Outbound {}

  /**
   * Columns of a shipment that never left.
   *
   * @param shipped when that shipment happened
   */
  record Correction(Instant at, Line line, List<Posting> postings, long entry, Instant shipped)
      implements Outbound {
    @Override
    public LocalDate day(ZoneId zone) {
      return LocalDate.ofInstant(shipped, zone);
    }
  }

  /**
   * @param delivery as the request named it, or its pallet left with
   */
  record Return(Instant at, Line line, List<Posting> postings, String delivery)
      implements Booking {}

  record WriteOff(Instant at, Line line, List<Posting> postings, String reason)
      implements Booking {}

  record Move(Instant at, Line line, List<Posting> postings) implements Booking {}

  record Count(Instant at, Line line, List<Posting> postings, List<Posting> differences)
      implements Booking, Counted {}

  /**
   * @param disputed the places that stay as booked, since the count and a later booking cannot both
   *     be true
   * @param stillExpired the batches for which a later expiry date was not taken
   */
  record Stocktake(
      Instant at,
      Command.Basis basis,
      List<Posting> postings,
      List<Posting> differences,
      List<Location> disputed,
      List<Goods> stillExpired)
      implements Counted {}

  /**
   * @param reopened the columns that the load's reservation has to do again
   * @param shifts what else the plan has to do again
   */
  record Reversal(
      Instant at,
      long entry,
      Booking undone,
      List<Posting> postings,
      int reopened,
      List<Demand> shifts)
      implements Event {
    @Override
    public List<Posting> differences() {
      return undone.differences().stream().map(Posting::inverse).toList();
    }

    @Override
    public LocalDate day(ZoneId zone) {
      return undone.day(zone);
    }

    @Override
    public String delivery() {
      return undone.delivery();
    }
  }

  /** A stack has another name. Its stock, holds and reservations go with it. */
  record Renamed(Instant at, String from, String to, List<Posting> postings) implements Event {
    String name(String stack) {
      return stack.equals(from) ? to : stack;
    }
  }

  record HoldPlaced(Instant at, HoldOrder hold) implements Event {}

  record HoldLifted(Instant at, long id) implements Event {}

  /**
   * @param released the day of a release, which replaces the whole plan. A repair has none.
   * @param sequences by product, all of a release, or those that a repair changed
   * @param products those whose sequences differ from the plan before
   * @param stacks those that were taken or given up
   */
  record Planned(
      Instant at,
      LocalDate date,
      long run,
      @Nullable LocalDate released,
      Map<String, List<Reserved>> sequences,
      List<String> products,
      List<String> stacks)
      implements OfADate {}

  /** A plan could not be repaired, or with no reason can be carried out again. */
  record PlanBroken(Instant at, LocalDate date, @Nullable Message reason) implements OfADate {}

  /** It was withdrawn, or a later day's count has ended it. */
  record PlanEnded(Instant at, LocalDate date) implements OfADate {}
}
