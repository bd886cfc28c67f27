package io.stackyard.stacks.operation;

import io.stackyard.catalog.Json;
import io.stackyard.operation.Releases;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.model.Allotment;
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
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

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

  /** Notes on a release or a repair how it differs from the plan that it replaces. */
  static void note(Change change, List<Allotment> before, List<Allotment> after) {
    change.note(StackDetail.PRODUCTS, Json.write(changedProducts(before, after)));
    change.note(
        StackDetail.STACKS, Json.write(new TreeSet<>(Allotment.changedStacks(before, after))));
  }

  static List<String> changedProducts(List<Allotment> before, List<Allotment> after) {
    Map<String, List<Allotment>> old = Allotment.byProduct(before);
    Map<String, List<Allotment>> now = Allotment.byProduct(after);
    return Stream.concat(old.keySet().stream(), now.keySet().stream())
        .distinct()
        .filter(product -> !Objects.equals(old.get(product), now.get(product)))
        .toList();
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
    List<Entry> entries =
        entries(site, date, List.of(Releases.RELEASED, Releases.REPAIRED, PRINTED));
    int start = entries.stream().map(Entry::action).toList().lastIndexOf(PRINTED);
    for (Entry change :
        entries.subList(Math.min(entries.size(), Math.max(0, start) + 1), entries.size())) {
      products.addAll(names(change, StackDetail.PRODUCTS));
      stacks.addAll(names(change, StackDetail.STACKS));
    }
    return new Outdated(products, stacks, start >= 0);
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

  private static List<String> names(Entry entry, StackDetail detail) {
    String json = entry.noted(detail);
    return json.isEmpty() ? List.of() : List.of(Json.read(json, String[].class));
  }
}
