package io.stackyard.stacks.operation.plans;

import io.stackyard.message.Message;
import io.stackyard.message.RefusalException;
import io.stackyard.operation.Causes;
import io.stackyard.operation.Refusal;
import io.stackyard.operation.Repairs;
import io.stackyard.operation.Runs;
import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.DayPlan;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Upkeep;
import io.stackyard.stacks.book.Worklist;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.InForce;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.StackDetail;
import io.stackyard.store.Database;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Schedule;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the plans in force such that they can be carried out, by repairing those that a change
 * broke.
 */
@ApplicationScoped
public class PlanUpkeep {
  private static final Logger LOG = Logger.getLogger(PlanUpkeep.class.getName());

  @Inject SiteStore store;
  @Inject Books books;
  @Inject RepairInput inputs;
  @Inject Runs runs;
  @Inject Repairs repairs;

  /**
   * Called under the lock after a change. The earliest date chooses first. Where no repair can be
   * made, the change stands all the same, and the plan is marked as broken.
   *
   * @param need tells for each plan whether to repair it, and for what
   */
  public void mend(long siteId, Entry cause, Function<Upkeep, Optional<Upkeep.Need>> need) {
    Site site = store.get(siteId);
    for (DayPlan plan : books.of(site).plans().all()) {
      Upkeep upkeep = of(site, plan.date()).orElseThrow();
      try {
        Optional<Upkeep.Need> needed = need.apply(upkeep);
        if (needed.isEmpty()) {
          continue;
        }
        repair(site, upkeep, needed.get(), cause);
      } catch (RuntimeException failure) {
        if (Database.caused(failure)) {
          throw failure;
        }
        LOG.log(Level.WARNING, "The plan of run " + plan.run() + " could not be repaired", failure);
        mark(
            site,
            plan,
            cause,
            failure instanceof RefusalException refused
                ? refused.why()
                : Refusal.PLANNER_FAILED.message(failure));
      }
      site = store.get(siteId);
    }
  }

  public Optional<Upkeep> of(Site site, LocalDate date) {
    Book book = books.of(site);
    return book.plans().of(date).map(plan -> new Upkeep(book, books.floor(site), plan));
  }

  /** Whether a plan is in force, and is for other columns than the list has left. */
  public boolean lagsBehindList(Site site, LocalDate date) {
    return of(site, date).filter(Upkeep::lagsBehindList).isPresent();
  }

  /**
   * A manager's release of the repair for a corrected list. Returns false if there was none to
   * make.
   */
  public boolean releaseRepair(Site site, String actor, LocalDate date) {
    return store
        .change(
            site.id(),
            actor,
            "follow-list",
            change -> {
              if (lagsBehindList(change.site(), date)) {
                change.note(Detail.DATE, date);
                change.then(
                    entry ->
                        mend(
                            site.id(),
                            entry,
                            upkeep ->
                                upkeep.plan().date().equals(date)
                                    ? Optional.of(upkeep.ofTheList())
                                    : Optional.empty()));
              }
            })
        .isPresent();
  }

  /**
   * After an import, an edit or a hold. A plan follows its list where the change has parted or
   * joined its batches, or has corrected the list of a site that releases by itself.
   */
  public void follow(Site before, Entry cause) {
    boolean unattended =
        before.settings().scheduleOf(AssignPlanner.NAME).filter(Schedule::release).isPresent();
    mend(
        before.id(),
        cause,
        now -> {
          LocalDate date = now.plan().date();
          Upkeep earlier = of(before, date).orElse(now);
          boolean sameList =
              Set.copyOf(earlier.floor().lists().lines(date))
                  .equals(Set.copyOf(now.floor().lists().lines(date)));
          boolean follows =
              sameList
                  ? now.plan().isOpen()
                      && !Set.copyOf(earlier.grouping()).equals(Set.copyOf(now.grouping()))
                  : unattended
                      && (now.plan().isOpen()
                          || !date.isBefore(
                              Worklist.workingDay(now.book(), now.floor(), now.floor().today())))
                      && now.lagsBehindList();
          return follows ? Optional.of(now.ofTheList()) : now.afterAnything();
        });
  }

  private void repair(Site site, Upkeep upkeep, Upkeep.Need need, Entry cause) {
    DayPlan plan = upkeep.plan();
    upkeep
        .repair(need)
        .ifPresentOrElse(
            mended -> {
              LocalDate date = plan.date();
              DataSet stored = RepairInput.stored(plan, mended.lines());
              Repairs.Repair repair =
                  new Repairs.Repair(
                      InForce.keeping(date),
                      inputs.of(site, date, stored),
                      stored,
                      InForce.labelled(mended.plan(), mended.day(), date));
              repairs.record(
                  runs.get(plan.run()),
                  cause,
                  repair,
                  (change, run) -> {
                    Event.Planned repaired =
                        upkeep.book().plans().repair(change.at(), date, run.id(), mended.left());
                    books.record(change, repaired);
                    PlanChanges.note(change, repaired);
                    if (mended.plan().unplaced() > 0) {
                      change.note(StackDetail.UNPLACED, mended.plan().unplaced());
                    }
                  });
            },
            () -> mark(site, plan, cause, null));
  }

  private void mark(Site site, DayPlan plan, Entry cause, @Nullable Message broken) {
    if ((broken == null) != (plan.broken() == null)) {
      store.change(
          site.id(),
          cause.actor(),
          broken == null ? "plan-holds" : "plan-broken",
          change -> {
            change.concerns(plan.run());
            change.note(Detail.DATE, plan.date());
            Optional.ofNullable(broken).ifPresent(reason -> Causes.note(change, reason));
            books.record(change, new Event.PlanBroken(change.at(), plan.date(), broken));
          });
    }
  }
}
