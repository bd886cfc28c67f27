package io.stackyard.stacks.operation.reports;

import io.stackyard.operation.Contrast;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.catalog.StackOption;
import io.stackyard.stacks.operation.books.DayRecords;
import io.stackyard.stacks.operation.floor.Holds;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.tables.Sheet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the audit's pages need to know of a stack site's days. */
@ApplicationScoped
public class DayAudit {
  @Inject Trends trends;
  @Inject Journal journal;
  @Inject DayRecords days;

  public static boolean isRepair(Run run) {
    return run.order().options().has(StackOption.KEEP);
  }

  public Map<LocalDate, List<String>> marks(Site site, LocalDate first, LocalDate last) {
    Stream<Map.Entry<LocalDate, String>> deviations =
        trends.of(site, first, last).stream()
            .filter(day -> day.asPlanned() < day.putAway())
            .map(day -> Map.entry(day.date(), "deviations"));
    Stream<Map.Entry<LocalDate, String>> holds =
        journal.since(site, Holds.HELD, site.startOf(first)).stream()
            .map(entry -> Map.entry(site.dayOf(entry.at()), "holds"));
    return Stream.concat(deviations, holds)
        .distinct()
        .collect(
            Collectors.groupingBy(
                Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
  }

  /**
   * A repair covers only what was left of its day. So against an earlier plan of that day, only the
   * stacks that the repairs have changed are a difference, and not all that was put away meanwhile.
   */
  public Contrast contrast(Site site, Run first, Run second, Contrast usual) {
    long earlier = Math.min(first.id(), second.id());
    long later = Math.max(first.id(), second.id());
    List<Event.Planned> between =
        days.of(site, second.order().date()).standing(Event.Planned.class).stream()
            .filter(plan -> plan.run() >= earlier && plan.run() <= later)
            .toList();
    if (between.size() < 2
        || between.get(0).run() != earlier
        || between.get(between.size() - 1).run() != later
        || between.stream().skip(1).anyMatch(plan -> plan.released() != null)) {
      return usual;
    }
    Sheet changes =
        Sheet.of(
            "repairs",
            List.of("run", "products", "stacks"),
            between.subList(1, between.size()),
            repair ->
                List.of(
                    Long.toString(repair.run()),
                    String.join(", ", repair.products()),
                    String.join(", ", repair.stacks())));
    return new Contrast(usual.figures(), List.of(), List.of(), changes);
  }
}
