package io.stackyard.stacks.operation.plans;

import io.stackyard.catalog.Json;
import io.stackyard.operation.Releases;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.catalog.AssignPlanner;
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
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** How a day's plan in force has changed, and so which of the printed lists are outdated. */
@ApplicationScoped
public class PlanChanges {
  private static final String PRINTED = "print";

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

  /** Records that the list of the plan in force was printed. */
  public void printed(Run run, String actor) {
    store.change(
        run.siteId(),
        actor,
        PRINTED,
        change -> {
          change.concerns(run.id());
          change.note(Detail.DATE, run.order().date());
        });
  }

  public Outdated outdated(Site site, LocalDate date) {
    Set<String> products = new TreeSet<>();
    Set<String> stacks = new TreeSet<>();
    long printed =
        entries(site, date, List.of(PRINTED)).stream().mapToLong(Entry::id).max().orElse(0);
    days.of(site, date).events().stream()
        .filter(each -> each.event() instanceof Event.Planned && each.entry() > printed)
        .skip(printed == 0 ? 1 : 0)
        .map(each -> (Event.Planned) each.event())
        .forEach(
            planned -> {
              products.addAll(planned.products());
              stacks.addAll(planned.stacks());
            });
    return new Outdated(products, stacks, printed > 0);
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
