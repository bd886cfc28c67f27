package io.stackyard.stacks.book;

import static java.util.stream.Collectors.toMap;

import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Location;
import java.util.Map;
import java.util.TreeMap;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/**
 * What has been put away for a date, whichever plan was in force, less what was undone.
 *
 * @param batches the columns of each product and batch
 * @param places the columns that came to each place
 * @param asPlanned the columns in loads without a deviation
 */
public record Tally(
    PMap<Goods, Integer> batches, PMap<Location, Integer> places, int deviations, long asPlanned) {
  public static final Tally NONE = new Tally(HashTreePMap.empty(), HashTreePMap.empty(), 0, 0);

  public Tally plus(Event event) {
    if (event instanceof Event.Reversal reversal
        && reversal.undone() instanceof Event.PutAway load) {
      return plus(load, -1);
    }
    return event instanceof Event.PutAway load ? plus(load, 1) : this;
  }

  Tally plus(Event.PutAway load, int sign) {
    PMap<Goods, Integer> byBatch = batches;
    PMap<Location, Integer> byPlace = places;
    for (Posting posting : load.carried()) {
      byBatch = added(byBatch, posting.parcel().goods(), sign * posting.columns());
      byPlace = added(byPlace, posting.place(), sign * posting.columns());
    }
    boolean planned = load.deviation() == null;
    return new Tally(
        byBatch,
        byPlace,
        deviations + (planned ? 0 : sign),
        asPlanned + (planned ? (long) sign * load.line().columns() : 0));
  }

  private static <K> PMap<K, Integer> added(PMap<K, Integer> sums, K key, int columns) {
    int sum = sums.getOrDefault(key, 0) + columns;
    return sum == 0 ? sums.minus(key) : sums.plus(key, sum);
  }

  /** The columns of each of a product's batches. */
  Map<Goods, Integer> of(String product) {
    return batches.entrySet().stream()
        .filter(each -> each.getKey().product().equals(product))
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  public Map<String, Integer> products() {
    Map<String, Integer> products = new TreeMap<>();
    batches.forEach((batch, columns) -> products.merge(batch.product(), columns, Integer::sum));
    return products;
  }

  public long columns() {
    return batches.values().stream().mapToLong(Integer::longValue).sum();
  }
}
