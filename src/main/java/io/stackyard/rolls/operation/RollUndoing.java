package io.stackyard.rolls.operation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import io.stackyard.operation.Releases;
import io.stackyard.operation.Undo;
import io.stackyard.rolls.catalog.RollColumn;
import io.stackyard.rolls.catalog.RollTables;
import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.Row;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What undoing a booking takes beyond its rows: a free way in each strip, and the plans' counts.
 */
@ApplicationScoped
public class RollUndoing {
  @Inject SiteStore store;
  @Inject TableHistory history;
  @Inject Journal journal;
  @Inject Undo undo;

  void of(Change change, Entry booking, List<Run> worked) {
    Site site = change.site();
    requireSameStrips(site, booking);
    Set<Long> runs = worked.stream().map(Run::id).collect(toCollection(LinkedHashSet::new));
    List<Entry> counts =
        journal.since(site, RollPlans.CONFIRMED, booking.at()).stream()
            .filter(count -> count.id() > booking.id())
            .toList();
    counts.stream()
        .filter(count -> isBy(count, booking.id()))
        .forEach(count -> runs.add(requireNonNull(count.runId())));
    Set<Long> touched = new HashSet<>(runs);
    journal.since(site, Releases.REPAIRED, booking.at()).stream()
        .filter(repair -> isBy(repair, booking.id()))
        .forEach(repair -> touched.add(requireNonNull(repair.runId())));
    for (Entry count : counts) {
      if (touched.contains(count.runId()) && !isBy(count, booking.id()) && stands(site, count)) {
        throw Undo.restedOn(count, site);
      }
    }
    for (long run : runs) {
      String before =
          journal.ofRuns(List.of(run), List.of(RollPlans.CONFIRMED)).stream()
              .filter(count -> count.id() < booking.id())
              .map(count -> count.noted(RollDetail.STEP))
              .findFirst()
              .orElse("0");
      change.then(reversal -> recount(site, run, before, reversal));
    }
  }

  private static boolean isBy(Entry sequel, long cause) {
    return sequel.noted(Detail.CAUSE).equals(Long.toString(cause));
  }

  /**
   * A count falls with the booking that it is or follows from, and an undo's own is no progress.
   */
  private boolean stands(Site site, Entry count) {
    Entry cause =
        count.noted(Detail.CAUSE).isEmpty()
            ? count
            : journal.find(site, Long.parseLong(count.noted(Detail.CAUSE))).orElseThrow();
    return !cause.action().equals(Undo.REVERSAL) && undo.stands(site, cause);
  }

  private void recount(Site site, long run, String step, Entry reversal) {
    store.change(
        site.id(),
        reversal.actor(),
        RollPlans.CONFIRMED,
        change -> {
          change.concerns(run);
          change.note(RollDetail.STEP, step);
          change.note(Detail.CAUSE, reversal.id());
        });
  }

  /** Strips are last in, first out, so each one that it touched must be as it left it. */
  private void requireSameStrips(Site site, Entry booking) {
    Map<String, Set<List<String>>> before = strips(history.siteAfter(site, booking.id() - 1));
    Map<String, Set<List<String>>> after = strips(history.siteAfter(site, booking.id()));
    Map<String, Set<List<String>>> now = strips(site);
    if (Stream.of(before, after)
        .flatMap(strips -> strips.keySet().stream())
        .anyMatch(
            strip ->
                !Objects.equals(before.get(strip), after.get(strip))
                    && !Objects.equals(after.get(strip), now.get(strip)))) {
      throw Undo.restedOn(history.lastChange(site, RollTables.STOCK).orElseThrow(), site);
    }
  }

  private Map<String, Set<List<String>>> strips(Site site) {
    return history.data(site).rows(RollTables.STOCK).stream()
        .collect(
            Collectors.groupingBy(
                row -> row.text(RollColumn.STRIP),
                Collectors.mapping(Row::cells, Collectors.toSet())));
  }
}
