package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Delivery;
import io.stackyard.stacks.model.Demand;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * What each recent delivery has been given, less what was undone or corrected.
 *
 * @param byKey by {@link Delivery#key}, with the date of any further load under that number
 */
public record Dispatch(PMap<String, Picked> byKey) {
  public static final Dispatch NONE = new Dispatch(HashTreePMap.empty());

  /** Far longer than a delivery is open. The events still tell of older ones. */
  private static final Duration REMEMBERED = Duration.ofDays(45);

  /**
   * @param last when it was last picked for
   */
  public record Picked(Instant last, List<Demand> columns) {}

  /** Of the delivery that these events mention, and of the loads that are wanted. */
  public static List<Demand> replayed(List<Recorded> events, Predicate<Line> wanted) {
    return Demand.summed(
        events.stream()
            .map(Recorded::event)
            .filter(each -> line(each).filter(wanted).isPresent())
            .flatMap(Dispatch::picks)
            .toList());
  }

  /** What a load has been given, or empty if it is not remembered. */
  public Optional<List<Demand>> remembered(Delivery delivery, DeliveryList listed) {
    return Optional.ofNullable(byKey.get(key(delivery.code(), load(delivery, listed))))
        .map(Picked::columns);
  }

  /** A line for each product and batch. */
  public List<Demand> of(Delivery delivery, DeliveryList listed) {
    return remembered(delivery, listed).orElse(List.of());
  }

  /** A number's first load has no date, so its picks go with it when it is put off. */
  public @Nullable LocalDate load(Delivery delivery, DeliveryList listed) {
    return listed.isFurtherLoad(delivery)
            || byKey.containsKey(key(delivery.code(), delivery.date()))
        ? delivery.date()
        : null;
  }

  /** No code holds a line break. */
  private static String key(String delivery, @Nullable LocalDate load) {
    return Delivery.key(delivery) + (load == null ? "" : "\n" + load);
  }

  Dispatch apply(Event event) {
    Optional<Line> line = line(event).filter(each -> !each.delivery().isEmpty());
    if (line.isEmpty()) {
      return this;
    }
    String key = key(line.get().delivery(), line.get().load());
    Picked known = byKey.get(key);
    List<Demand> more = picks(event).toList();
    if (more.isEmpty() || (known == null && !(event instanceof Event.Shipment))) {
      return this;
    }
    Instant first = event.at().minus(REMEMBERED);
    PMap<String, Picked> recent =
        known != null
            ? byKey
            : byKey.minusAll(
                byKey.entrySet().stream()
                    .filter(each -> each.getValue().last.isBefore(first))
                    .map(Map.Entry::getKey)
                    .toList());
    Stream<Demand> before = known == null ? Stream.empty() : known.columns.stream();
    List<Demand> sum = Demand.summed(Stream.concat(before, more.stream()).toList());
    return new Dispatch(recent.plus(key, new Picked(event.at(), sum)));
  }

  /** Of a pick, or of its undoing. A return does not open its delivery again. */
  private static Optional<Line> line(Event event) {
    Event subject = event instanceof Event.Reversal reversal ? reversal.undone() : event;
    return subject instanceof Event.Outbound pick ? Optional.of(pick.line()) : Optional.empty();
  }

  private static Stream<Demand> picks(Event event) {
    return event.carried().stream()
        .map(
            each ->
                new Demand(each.product(), -each.columns(), Batch.of(each.layer().batch().code())));
  }
}
