package io.stackyard.stacks.operation.plans;

import io.stackyard.catalog.Json;
import io.stackyard.operation.Releases;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Recorded;
import io.stackyard.stacks.book.Reserved;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.operation.books.DayRecords;
import io.stackyard.stacks.operation.books.StackDetail;
import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.store.RunList;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** How a day's plan in force has changed, and so which of the printed lists are outdated. */
@ApplicationScoped
public class PlanChanges {
  private static final String PRINTED = "print";
  private static final String CHANGES_PRINTED = "print-changes";

  /**
   * What differs from the list that was printed last, or else from the day's first plan.
   *
   * @param products those whose sequences changed
   * @param stacks those that were taken or given up
   */
  public record Outdated(Set<String> products, Set<String> stacks, boolean printed) {}

  @Inject SiteStore store;
  @Inject Journal journal;
  @Inject RunList runs;
  @Inject DayRecords days;

  /** Notes on a release or a repair how it differs from the plan that it replaces. */
  public static void note(Change change, Event.Planned planned) {
    change.note(StackDetail.PRODUCTS, Json.write(planned.products()));
    change.note(StackDetail.STACKS, Json.write(planned.stacks()));
  }

  /**
   * Records that the list of the plan in force was printed.
   *
   * @param whole false for a sheet of the changes alone
   */
  public void printed(Run run, String actor, boolean whole) {
    store.change(
        run.siteId(),
        actor,
        whole ? PRINTED : CHANGES_PRINTED,
        change -> {
          change.concerns(run.id());
          change.note(Detail.DATE, run.order().date());
        });
  }

  /** What no paper has yet. */
  public Outdated outdated(Site site, LocalDate date) {
    return since(site, date, List.of(PRINTED, CHANGES_PRINTED));
  }

  /** What a sheet of changes holds, so that the newest one and the whole list are all it takes. */
  public Outdated sinceTheWholeList(Site site, LocalDate date) {
    return since(site, date, List.of(PRINTED));
  }

  private Outdated since(Site site, LocalDate date, List<String> prints) {
    long printed = entries(site, date, prints).stream().mapToLong(Entry::id).max().orElse(0);
    Set<String> products = new TreeSet<>();
    Set<String> stacks = new TreeSet<>();
    Map<String, List<Reserved>> plan = new LinkedHashMap<>();
    boolean first = true;
    boolean ended = false;
    for (Recorded each : days.of(site, date).events()) {
      ended |= each.event() instanceof Event.PlanEnded;
      if (each.event() instanceof Event.Planned planned) {
        List<Allotment> before = allotments(plan);
        if (planned.released() != null) {
          plan.clear();
        }
        plan.putAll(planned.sequences());
        if (printed == 0 ? !first : each.entry() > printed) {
          // After a withdrawal the book has no plan to compare with, but the paper still has.
          products.addAll(
              ended ? Allotment.changedProducts(before, allotments(plan)) : planned.products());
          stacks.addAll(
              ended ? Allotment.changedStacks(before, allotments(plan)) : planned.stacks());
        }
        first = false;
        ended = false;
      }
    }
    return new Outdated(products, stacks, printed > 0);
  }

  private static List<Allotment> allotments(Map<String, List<Reserved>> plan) {
    return plan.values().stream().flatMap(List::stream).map(Reserved::allotment).toList();
  }

  /** The day's releases and repairs, the oldest first. */
  public List<Entry> plans(Site site, LocalDate date) {
    return entries(site, date, List.of(Releases.RELEASED, Releases.REPAIRED));
  }

  private List<Entry> entries(Site site, LocalDate date, List<String> actions) {
    List<Long> ids = runs.forDay(site, AssignPlanner.NAME, date).stream().map(Run::id).toList();
    return journal.ofRuns(ids, actions).stream()
        .sorted(Comparator.comparingLong(Entry::id))
        .toList();
  }
}
