package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What became of a batch, in columns. What is received and returned is in stock, shipped, written
 * off or missed. What was undone does not count.
 *
 * @param received by put-aways, and by the count that first found the batch
 * @param missed by later counts, less what they found
 * @param shipments the oldest first
 */
public record BatchBalance(
    long received,
    long returned,
    long writtenOff,
    long missed,
    List<BatchBalance.Taken> shipments) {
  /** What a shipment took of the batch, less what corrections have brought back. */
  public record Taken(long entry, Event.Shipment shipment, int columns, List<String> pallets) {
    private Taken less(List<Posting> back) {
      List<String> left = new ArrayList<>(pallets);
      back.forEach(each -> left.remove(each.pallet()));
      return new Taken(entry, shipment, columns - sum(back, each -> true), left);
    }
  }

  public long shipped() {
    return shipments.stream().mapToLong(Taken::columns).sum();
  }

  /**
   * @param events at least those that have the batch, the oldest first
   */
  public static BatchBalance of(List<Recorded> events, String batch) {
    long received = 0;
    long returned = 0;
    long writtenOff = 0;
    long missed = 0;
    Set<String> seen = new HashSet<>();
    Map<Long, Taken> shipments = new LinkedHashMap<>();
    for (Recorded each : Recorded.standing(events)) {
      Event event = each.event();
      List<Posting> own =
          event.postings().stream()
              .filter(posting -> Batch.same(posting.layer().batch().code(), batch))
              .toList();
      List<Posting> moved = own.stream().filter(posting -> !posting.counted()).toList();
      int carried = sum(moved, posting -> true);
      int counted = sum(own, Posting::counted);
      // Columns that only go by another product's name now were received before.
      int first =
          Math.max(
              0,
              Math.min(
                  counted,
                  sum(own, posting -> posting.counted() && !seen.contains(posting.product()))));
      own.forEach(posting -> seen.add(posting.product()));
      received += first;
      missed += first - counted;
      if (event instanceof Event.Shipment shipment) {
        shipments.put(
            each.entry(),
            new Taken(
                each.entry(),
                shipment,
                -carried,
                moved.stream().map(Posting::pallet).filter(code -> !code.isEmpty()).toList()));
      } else if (event instanceof Event.Correction correction) {
        shipments.computeIfPresent(correction.entry(), (entry, taken) -> taken.less(moved));
      } else if (event instanceof Event.Return) {
        returned += carried;
      } else if (event instanceof Event.WriteOff) {
        writtenOff -= carried;
      } else {
        received += carried;
      }
    }
    return new BatchBalance(
        received,
        returned,
        writtenOff,
        missed,
        shipments.values().stream()
            .filter(each -> each.columns() > 0)
            .sorted(Comparator.comparing(each -> each.shipment().at()))
            .toList());
  }

  private static int sum(List<Posting> postings, Predicate<Posting> counted) {
    return postings.stream().filter(counted).mapToInt(Posting::columns).sum();
  }
}
