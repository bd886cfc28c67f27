package io.stackyard.stacks.operation;

import static java.util.Objects.requireNonNullElse;

import io.stackyard.catalog.Json;
import io.stackyard.operation.Runs;
import io.stackyard.stacks.book.Command;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.KnownBatches;
import io.stackyard.stacks.book.Snapshot;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackSetting;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.store.Journal;
import io.stackyard.store.Movement;
import io.stackyard.store.OldRecord;
import io.stackyard.store.PlanStore;
import io.stackyard.store.ReleasedPlan;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.tables.Column;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Table;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens the book of a site that a release before 1.2.0 kept in tables. */
@ApplicationScoped
public class BookUpgrade {
  private static final Set<String> BEFORE_THE_BOOK = Set.of("1.0.0", "1.1.0");

  /** Plans that are finished may still get a load back, or a longer list. */
  private static final int RECENT_PLANS = 3;

  @Inject OldRecord old;
  @Inject Books books;
  @Inject Journal journal;
  @Inject PlanStore plans;
  @Inject Runs runs;

  /** What the old entries have shown, beyond what the tables hold. */
  private static final class Seen {
    private final Map<Goods, Batch> batches = new HashMap<>();
    private @Nullable Instant stocktaken;
    private Instant lastFact = Instant.EPOCH;

    void add(Event event) {
      event.postings().forEach(posting -> add(posting.product(), posting.layer().batch()));
      if (event instanceof Event.Stocktake whole && whole.basis() != Command.Basis.EDITED) {
        stocktaken = whole.at();
      }
      lastFact = event instanceof Event.Planned ? lastFact : event.at();
    }

    void add(String product, Batch batch) {
      if (batch.named()) {
        batches.merge(
            new Goods(product, batch.code()),
            batch,
            (known, later) -> later.expires() == null ? known : later);
      }
    }
  }

  void open(Site site) {
    if (!site.revisions().containsKey(StackTables.STACKS.name())) {
      return;
    }
    Seen seen = new Seen();
    Map<Long, LocalDate> dates = new HashMap<>();
    LongFunction<LocalDate> dateOfRun =
        run -> dates.computeIfAbsent(run, id -> runs.get(id).order().date());
    old.openBook(
        site,
        StackTables.STOCK,
        step -> {
          List<? extends Event> events =
              new OldEvents(step, id -> undone(site, id, step), dateOfRun).all();
          events.forEach(seen::add);
          return events.stream()
              .map(event -> new OldRecord.Derived(event.day(site.zone()), Json.write(event)))
              .toList();
        },
        () -> Json.write(opening(site, seen)));
  }

  /**
   * The booking that a reversal undid. It took the stock from what that left to what that found.
   */
  private OldRecord.Step undone(Site site, long id, OldRecord.Step reversal) {
    List<Movement> movements =
        new ArrayList<>(
            journal.ledgerOfEntries(List.of(id)).stream().map(Journal.Booking::movement).toList());
    Collections.reverse(movements);
    return new OldRecord.Step(
        journal.find(site, id).orElseThrow(),
        movements,
        /* before= */ reversal.after(),
        /* after= */ reversal.before());
  }

  private Snapshot opening(Site site, Seen seen) {
    Snapshot tables = Snapshot.of(books.of(site));
    tables
        .piles()
        .values()
        .forEach(pile -> pile.forEach(parcel -> seen.add(parcel.product(), parcel.batch())));
    List<KnownBatches.Known> batches =
        seen.batches.entrySet().stream()
            .map(each -> new KnownBatches.Known(each.getKey().product(), each.getValue()))
            .toList();
    long lastEntry = journal.latest(site).id();
    Map<LocalDate, Snapshot.OpenPlan> open = new TreeMap<>();
    LocalDate counted = site.dayOf(requireNonNullElse(seen.stocktaken, Instant.EPOCH));
    plans
        .latest(site, AssignPlanner.NAME)
        .limit(RECENT_PLANS)
        .filter(ReleasedPlan::inForce)
        .forEach(
            plan -> {
              LocalDate released = site.dayOf(runs.get(plan.origin()).requestedAt());
              if (!counted.isAfter(plan.date()) || !counted.isAfter(released)) {
                open.put(
                    plan.date(),
                    new Snapshot.OpenPlan(plan.date(), plan.run(), released, Map.of(), null));
              }
            });
    for (Snapshot.OpenPlan plan : tables.plans()) {
      // Under 1.0.0, the stacks of an older plan could outlast the withdrawal of a newer one.
      if (plans.inForce(site, AssignPlanner.NAME, plan.date()).isEmpty()) {
        plans.enforce(runs.get(plan.run()), plans.of(plan.run()).orElse(null), lastEntry);
      }
      long run = plans.inForce(site, AssignPlanner.NAME, plan.date()).orElseThrow().run();
      open.put(
          plan.date(),
          new Snapshot.OpenPlan(plan.date(), run, plan.released(), plan.sequences(), null));
    }
    // Holds took their ids from the journal, and a lifted one must not return.
    return new Snapshot(
        tables.piles(),
        tables.lastSequence(),
        batches,
        tables.holds(),
        Math.max(tables.lastHold(), lastEntry),
        List.copyOf(open.values()),
        List.of(),
        seen.stocktaken,
        List.of(),
        seen.lastFact,
        Map.of());
  }

  /**
   * A run of those releases topped up any stack, and its input says so, so that it is checked by
   * that rule.
   */
  static DataSet input(Run run, DataSet stored) {
    boolean dated =
        BEFORE_THE_BOOK.contains(run.version())
            && Stream.of(StackTables.STOCK, StackTables.STORAGE)
                .flatMap(spec -> stored.rows(spec).stream())
                .anyMatch(row -> !row.isBlank(StackColumn.EXPIRES));
    if (!dated) {
      return stored;
    }
    List<List<String>> settings = new ArrayList<>(stored.table(StackTables.SETTINGS).cells());
    settings.add(
        List.of(StackSetting.TOP_UP_DAYS.spelling(), Integer.toString(Column.LARGEST_QUANTITY)));
    return stored.with(Table.of(StackTables.SETTINGS, settings));
  }
}
