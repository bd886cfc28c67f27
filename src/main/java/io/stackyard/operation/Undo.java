package io.stackyard.operation;

import static java.util.Objects.requireNonNull;

import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Page;
import io.stackyard.store.PlanStore;
import io.stackyard.store.ReleasedPlan;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.store.Standing;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Table;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Takes a booking back with a new entry, for the kinds that are {@link Undoable}. The rows that it
 * changed come back, and so does the plan that it used up or had repaired.
 */
@ApplicationScoped
public class Undo {
  public static final String REVERSAL = "reversal";

  /**
   * @param repeated whether the booking had been undone already, by that entry
   */
  public record Undone(Entry entry, boolean repeated) {}

  @Inject SiteStore store;
  @Inject TableHistory history;
  @Inject Journal journal;
  @Inject RulesByKind rules;
  @Inject PlanStore plans;
  @Inject Releases releases;
  @Inject Runs runs;

  /** The booking with this reference, unless it was undone. */
  public Optional<Entry> standing(Site site, String reference) {
    return journal.findAll(site, reference).stream()
        .filter(entry -> stands(site, entry))
        .findFirst();
  }

  public boolean stands(Site site, Entry booking) {
    return reversalOf(site, booking.id()).isEmpty();
  }

  /** The entry that undid a booking, at a site of any kind. */
  public Optional<Entry> reversalOf(Site site, long id) {
    return journal.find(site, REVERSAL + "/" + id);
  }

  /** The last bookings that stand, the newest first. */
  public List<Entry> last(Site site, int most) {
    return rules.of(site) instanceof Undoable kind
        ? kind.bookings().stream()
            .flatMap(action -> journal.lastOf(site, action, Page.first(10 * most)).stream())
            .filter(entry -> !entry.noted(Detail.TABLES).isEmpty())
            .sorted(Comparator.comparingLong(Entry::id).reversed())
            .filter(entry -> stands(site, entry))
            .limit(kind.booksSingleThings() ? most : 1)
            .toList()
        : List.of();
  }

  /**
   * @throws ConflictException if it is no booking, or later ones rest on it
   */
  public Undone reverse(Site site, String actor, long id) {
    return store.locked(
        site.id(),
        now -> {
          Entry booking =
              journal
                  .find(now, id)
                  .orElseThrow(() -> new MissingException(Refusal.NO_SUCH_BOOKING.message(id)));
          if (!(rules.of(now) instanceof Undoable kind)
              || !kind.bookings().contains(booking.action())
              || booking.noted(Detail.TABLES).isEmpty()) {
            throw new ConflictException(Refusal.NO_SUCH_BOOKING.message(id));
          }
          return reversalOf(now, id)
              .map(earlier -> new Undone(earlier, true))
              .orElseGet(
                  () ->
                      new Undone(
                          store
                              .change(
                                  now.id(), actor, REVERSAL, change -> undo(change, kind, booking))
                              .orElseThrow(),
                          false));
        });
  }

  private void undo(Change change, Undoable kind, Entry booking) {
    change.refer(REVERSAL + "/" + booking.id());
    change.note("entry", booking.id());
    change.note("action", booking.action());
    if (!kind.booksSingleThings()) {
      requireLast(change.site(), kind, booking);
    }
    DataSet tables = restoreRows(change, kind, booking);
    List<Run> worked = worked(change.site(), booking);
    kind.undoing(change, booking, worked);
    change.then(reversal -> worked.forEach(run -> restore(change.site(), run, booking, reversal)));
    if (kind.booksSingleThings()) {
      rules.of(change.site()).tablesChanged(change, tables, Set.of());
    }
  }

  private void requireLast(Site site, Undoable kind, Entry booking) {
    Site after = history.siteAfter(site, booking.id());
    for (TableSpec spec :
        Stream.concat(site.kind().schema().tables().stream(), kind.bookedTables().stream())
            .toList()) {
      if (!cells(site, spec).equals(cells(after, spec))) {
        throw restedOn(history.lastChange(site, spec).orElseThrow(), site);
      }
    }
    for (Entry release : journal.since(site, Releases.RELEASED, booking.at())) {
      if (release.id() > booking.id() && release.noted(Detail.CAUSE).isEmpty()) {
        throw restedOn(release, site);
      }
    }
  }

  /** The refusal that names what came later. */
  public static ConflictException restedOn(Entry later, Site site) {
    return new ConflictException(
        Refusal.BOOKING_RESTED_ON.message(
            later.id(), later.actor(), Moments.spelt(later.at(), site)));
  }

  private List<List<String>> cells(Site site, TableSpec spec) {
    return history.table(site, spec).map(Table::cells).orElse(List.of());
  }

  private DataSet restoreRows(Change change, Undoable kind, Entry booking) {
    Site site = change.site();
    Site before = history.siteAfter(site, booking.id() - 1);
    Site after = history.siteAfter(site, booking.id());
    DataSet tables = change.before();
    for (TableSpec spec : kind.bookedTables()) {
      List<List<String>> present = cells(site, spec);
      List<List<String>> was = cells(before, spec);
      List<List<String>> left = cells(after, spec);
      if (was.equals(left)) {
        continue;
      }
      List<List<String>> added = Contrast.without(left, was);
      if (!Contrast.without(added, present).isEmpty()) {
        throw restedOn(history.lastChange(site, spec).orElseThrow(), site);
      }
      Table restored =
          Table.of(
              spec,
              present.equals(left)
                  ? was
                  : Stream.concat(
                          Contrast.without(present, added).stream(),
                          Contrast.without(was, left).stream())
                      .toList());
      if (site.kind().schema().find(spec.name()).isEmpty()) {
        change.put(restored);
      } else {
        tables =
            restored.rows().isEmpty() && history.table(before, spec).isEmpty()
                ? tables.without(spec)
                : tables.with(restored);
      }
    }
    try {
      change.putAll(site.kind().accept(tables));
    } catch (BadInputException taken) {
      throw new ConflictException(
          Refusal.UNDO_BREAKS_A_RULE.message(taken.problems().get(0).cause()));
    }
    return tables;
  }

  /** The plans as they were before the booking. Each must still be as the booking left it. */
  private List<Run> worked(Site site, Entry booking) {
    Map<Long, Long> leftAs = new LinkedHashMap<>();
    Optional.ofNullable(booking.runId()).ifPresent(run -> leftAs.put(run, run));
    for (Entry repair : journal.since(site, Releases.REPAIRED, booking.at())) {
      if (repair.noted(Detail.CAUSE).equals(Long.toString(booking.id()))) {
        leftAs.put(Long.valueOf(repair.noted(Detail.FROM)), requireNonNull(repair.runId()));
      }
    }
    leftAs.forEach(
        (was, left) -> {
          ReleasedPlan plan = plans.of(was).orElseThrow();
          if (plan.inForce() && plan.run() != left) {
            throw restedOn(
                journal
                    .ofRuns(List.of(plan.run()), List.of(Releases.REPAIRED, Releases.RELEASED))
                    .get(0),
                site);
          }
        });
    return leftAs.keySet().stream().map(runs::get).toList();
  }

  /** A plan that a manager has withdrawn or replaced since stays so. */
  private void restore(Site site, Run run, Entry booking, Entry reversal) {
    ReleasedPlan plan = plans.of(run.id()).orElseThrow();
    boolean endedByIt =
        plan.standing() == Standing.WITHDRAWN && !booking.noted(Detail.REASON).isEmpty();
    if (endedByIt || (plan.inForce() && plan.run() != run.id())) {
      releases.enforce(
          site,
          runs.outcome(run),
          plan,
          reversal.actor(),
          Releases.RELEASED,
          change -> change.note(Detail.CAUSE, reversal.id()));
    }
  }
}
