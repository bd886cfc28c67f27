package io.stackyard.stacks.operation;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.model.Goods;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Movement;
import io.stackyard.store.Page;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What has been put away for a date, whichever plan was in force. The ledger is the only record of
 * that. Its sum is remembered, and brought up to date with the entries that came since.
 */
@ApplicationScoped
public class Tallies {
  private static final List<String> ACTIONS = List.of(Bookings.PUT_AWAY, Bookings.REVERSAL);
  private static final int MOST_NEW_ENTRIES = 500;

  /**
   * The sum of some put-aways, less those that were undone.
   *
   * @param batches the columns of each product and batch
   * @param places the columns that came to each stack or top
   */
  public record Tally(Map<Goods, Integer> batches, Map<String, Integer> places, int deviations) {
    static final Tally NONE = new Tally(Map.of(), Map.of(), 0);

    public int of(String product) {
      return products().getOrDefault(product, 0);
    }

    public Map<String, Integer> products() {
      Map<String, Integer> products = new HashMap<>();
      batches.forEach((batch, columns) -> products.merge(batch.product(), columns, Integer::sum));
      return products;
    }

    /** The columns of each batch, with these movements added or, at a sign of -1, taken off. */
    Map<Goods, Integer> with(List<Movement> movements, int sign) {
      Map<Goods, Integer> sum = new HashMap<>(batches);
      movements.forEach(
          each ->
              sum.merge(
                  new Goods(each.product(), each.batch()), sign * each.columns(), Integer::sum));
      return sum;
    }

    Tally plus(List<Journal.Booking> bookings) {
      Map<Goods, Integer> byBatch =
          with(bookings.stream().map(Journal.Booking::movement).toList(), 1);
      Map<String, Integer> byPlace = new HashMap<>(places);
      Set<Long> seen = new HashSet<>();
      int count = deviations;
      for (Journal.Booking booking : bookings) {
        Movement movement = booking.movement();

        byPlace.merge(movement.place(), movement.columns(), Integer::sum);
        if (seen.add(booking.entry().id()) && Deviation.of(booking.entry()).isPresent()) {
          count += Integer.signum(movement.columns());
        }
      }
      byBatch.values().removeIf(columns -> columns == 0);
      byPlace.values().removeIf(columns -> columns == 0);
      return new Tally(byBatch, byPlace, count);
    }
  }

  private record Key(long site, LocalDate date) {}

  private record Known(Entry upTo, Tally tally) {}

  private final Cache<Key, Known> known =
      Caffeine.newBuilder()
          .maximumSize(500)
          .expireAfterAccess(Duration.ofHours(1))
          .executor(Runnable::run)
          .build();

  @Inject Journal journal;
  @Inject RunList runs;

  public Tally of(Site site, LocalDate date) {
    Key key = new Key(site.id(), date);
    Known now =
        Optional.ofNullable(known.getIfPresent(key))
            .flatMap(before -> caughtUp(site, date, before))
            .orElseGet(() -> summed(site, date));
    known.put(key, now);
    return now.tally();
  }

  /** As it was at a past moment, if one is given. */
  Tally of(Site site, LocalDate date, @Nullable Instant asOf) {
    return asOf == null
        ? of(site, date)
        : Tally.NONE.plus(
            bookings(site, date).stream()
                .filter(each -> !each.entry().at().isAfter(asOf))
                .toList());
  }

  /** Empty if too much came since, or if the entry that was seen last has been rolled back. */
  private Optional<Known> caughtUp(Site site, LocalDate date, Known before) {
    List<Entry> since = journal.from(site, before.upTo().id(), Page.first(MOST_NEW_ENTRIES));
    if (since.isEmpty() || !since.get(since.size() - 1).hash().equals(before.upTo().hash())) {
      return Optional.empty();
    }
    List<Long> ids =
        since.subList(0, since.size() - 1).stream()
            .filter(
                entry ->
                    ACTIONS.contains(entry.action())
                        && entry.noted(Detail.DATE).equals(date.toString()))
            .map(Entry::id)
            .toList();
    return Optional.of(
        new Known(
            since.get(0),
            ids.isEmpty() ? before.tally() : before.tally().plus(journal.ledgerOfEntries(ids))));
  }

  private Known summed(Site site, LocalDate date) {
    Entry latest = journal.latest(site);
    return new Known(
        latest,
        Tally.NONE.plus(
            bookings(site, date).stream()
                .filter(each -> each.entry().id() <= latest.id())
                .toList()));
  }

  /** The put-aways for a date and their reversals, the oldest first. */
  public List<Journal.Booking> bookings(Site site, LocalDate date) {
    List<Long> ids = runs.forDay(site, AssignPlanner.NAME, date).stream().map(Run::id).toList();
    return Stream.concat(
            journal.ledgerOfRuns(ids).stream(),
            journal.ledgerWithoutRun(site, ACTIONS, date).stream())
        .sorted(Comparator.comparingLong(each -> each.entry().id()))
        .toList();
  }
}
