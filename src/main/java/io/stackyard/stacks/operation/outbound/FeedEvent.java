package io.stackyard.stacks.operation.outbound;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.stackyard.stacks.book.Command;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Posting;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Corrections;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.store.Entry;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * An event as an ERP reads it. Adding up the movements of all events gives the stock.
 *
 * @param entry the journal's entry, which the booking answered with
 * @param undoes the entry that a reversal or a correction is about
 * @param reason of a write-off
 * @param hold the hold that was placed. Of one that was lifted, only the id is given.
 */
public record FeedEvent(
    long id,
    String type,
    Instant at,
    Instant bookedAt,
    String actor,
    @Nullable String reference,
    @Nullable String delivery,
    List<FeedEvent.Moved> movements,
    long entry,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long undoes,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String reason,
    @JsonInclude(JsonInclude.Include.NON_NULL) Holds.@Nullable PlacedHold hold) {
  private static final Map<Class<?>, String> TYPES =
      Map.of(
          Event.PutAway.class, Bookings.PUT_AWAY,
          Event.Shipment.class, Bookings.SHIPMENT,
          Event.Move.class, Bookings.MOVE,
          Event.Count.class, Bookings.COUNT,
          Event.Return.class, Bookings.RETURN,
          Event.WriteOff.class, Bookings.WRITE_OFF,
          Event.Correction.class, Corrections.CORRECTION,
          Event.Reversal.class, Bookings.REVERSAL,
          Event.HoldPlaced.class, Holds.HELD,
          Event.HoldLifted.class, Holds.LIFTED);

  /** Negative columns have left. {@code pallets} are the codes of those that have one. */
  public record Moved(
      String place, String product, int columns, @Nullable String batch, List<String> pallets) {
    private record Unit(String place, String product, String batch, String pallet) {}

    /** What only changed its age or its mark adds up to nothing. What left comes first. */
    public static List<Moved> of(List<Posting> postings) {
      Map<Unit, Integer> net = new LinkedHashMap<>();
      postings.forEach(
          each ->
              net.merge(
                  new Unit(
                      each.place().toString(),
                      each.product(),
                      each.layer().batch().code(),
                      each.pallet()),
                  each.columns(),
                  Integer::sum));
      return net.entrySet().stream()
          .filter(each -> each.getValue() != 0)
          .sorted(Comparator.comparing(each -> each.getValue() > 0))
          .collect(
              groupingBy(
                  each ->
                      List.of(
                          each.getKey().place,
                          each.getKey().product,
                          each.getKey().batch,
                          each.getValue() > 0),
                  LinkedHashMap::new,
                  Collectors.toList()))
          .values()
          .stream()
          .map(
              same ->
                  new Moved(
                      same.get(0).getKey().place,
                      same.get(0).getKey().product,
                      same.stream().mapToInt(Map.Entry::getValue).sum(),
                      StringUtils.stripToNull(same.get(0).getKey().batch),
                      same.stream()
                          .map(each -> each.getKey().pallet)
                          .filter(code -> !code.isEmpty())
                          .toList()))
          .toList();
    }
  }

  /** Empty for an event about a plan, which is no news of the stock. */
  static Optional<FeedEvent> of(long id, Event event, Entry entry) {
    String type =
        event instanceof Event.Stocktake whole
            ? whole.basis() == Command.Basis.EDITED ? "edit" : "import"
            : event instanceof Event.Renamed ? "rename" : TYPES.get(event.getClass());
    if (type == null) {
      return Optional.empty();
    }
    Holds.PlacedHold hold =
        event instanceof Event.HoldPlaced placed
            ? Holds.PlacedHold.of(placed.hold())
            : event instanceof Event.HoldLifted lifted
                ? new Holds.PlacedHold(lifted.id(), "", "", "", "")
                : null;
    return Optional.of(
        new FeedEvent(
            id,
            type,
            event.at(),
            entry.at(),
            entry.actor(),
            event instanceof Event.Booking && entry.action().equals(type)
                ? Bookings.reference(entry)
                : null,
            StringUtils.stripToNull(event.delivery()),
            Moved.of(event.postings()),
            entry.id(),
            undone(event),
            event instanceof Event.WriteOff loss ? loss.reason() : null,
            hold));
  }

  FeedEvent with(List<Moved> others) {
    return new FeedEvent(
        id, type, at, bookedAt, actor, reference, delivery, others, entry, undoes, reason, hold);
  }

  private static @Nullable Long undone(Event event) {
    if (event instanceof Event.Reversal reversal) {
      return reversal.entry();
    }
    return event instanceof Event.Correction correction ? correction.entry() : null;
  }
}
