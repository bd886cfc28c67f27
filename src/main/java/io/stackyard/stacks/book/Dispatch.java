package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Delivery;
import io.stackyard.stacks.model.Demand;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * What each recent delivery has been given, less what was undone or corrected.
 *
 * @param byKey by {@link Delivery#key}
 */
public record Dispatch(PMap<String, Picked> byKey) {
  public static final Dispatch NONE = new Dispatch(HashTreePMap.empty());

  /** Far longer than a delivery is open. The events still tell of older ones. */
  private static final Duration REMEMBERED = Duration.ofDays(45);

  /**
   * @param last when it was last picked for
   */
  public record Picked(Instant last, List<Demand> columns) {}

  /** Of the one delivery that these events mention. */
  public static List<Demand> replayed(List<Recorded> events) {
    return Demand.summed(events.stream().flatMap(each -> picks(each.event())).toList());
  }

  public boolean knows(String delivery) {
    return byKey.containsKey(Delivery.key(delivery));
  }

  /** A line for each product and batch. */
  public List<Demand> of(String delivery) {
    return Optional.ofNullable(byKey.get(Delivery.key(delivery)))
        .map(Picked::columns)
        .orElse(List.of());
  }

  Dispatch apply(Event event) {
    List<Demand> more = event.delivery().isEmpty() ? List.of() : picks(event).toList();
    boolean known = knows(event.delivery());
    if (more.isEmpty() || (!known && !(event instanceof Event.Shipment))) {
      return this;
    }
    Instant first = event.at().minus(REMEMBERED);
    PMap<String, Picked> recent =
        known
            ? byKey
            : byKey.minusAll(
                byKey.entrySet().stream()
                    .filter(each -> each.getValue().last.isBefore(first))
                    .map(Map.Entry::getKey)
                    .toList());
    List<Demand> sum =
        Demand.summed(Stream.concat(of(event.delivery()).stream(), more.stream()).toList());
    return new Dispatch(recent.plus(Delivery.key(event.delivery()), new Picked(event.at(), sum)));
  }

  /** A return does not open its delivery again. */
  private static Stream<Demand> picks(Event event) {
    Event subject = event instanceof Event.Reversal reversal ? reversal.undone() : event;
    return subject instanceof Event.Outbound
        ? event.carried().stream()
            .map(
                each ->
                    new Demand(
                        each.product(), -each.columns(), Batch.of(each.layer().batch().code())))
        : Stream.empty();
  }
}
