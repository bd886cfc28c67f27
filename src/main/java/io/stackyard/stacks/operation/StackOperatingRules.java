package io.stackyard.stacks.operation;

import io.stackyard.catalog.CommonOption;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.operation.Alert;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.OperatingRules;
import io.stackyard.operation.Outcome;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.HousekeepPlanner;
import io.stackyard.stacks.catalog.SimulatePlanner;
import io.stackyard.stacks.catalog.StackOption;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.store.Change;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.store.Schedule;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Reserves stacks at a release, and keeps the ledger and the plans in step with imports and edits.
 */
@ApplicationScoped
public class StackOperatingRules implements OperatingRules {
  @Inject SiteStore store;
  @Inject SiteViews views;
  @Inject PlanUpkeep upkeep;

  @Inject PlanChanges changes;
  @Inject NextStacks nextStacks;
  @Inject Journal journal;
  @Inject DayInput dayInput;
  @Inject WeekInput weekInput;

  @Inject Reservations reservations;
  @Inject StackAlerts alerts;

  @Override
  public String kind() {
    return StackSite.NAME;
  }

  @Override
  public Map<String, String> complete(
      Site site, Planner<?> planner, Map<String, String> options, LocalDate today) {
    String name = CommonOption.DATE.spelling();
    Map<String, String> dated = new LinkedHashMap<>(options);
    if (options.getOrDefault(name, "").isBlank()) {
      defaultDate(site, planner, options, today)
          .ifPresent(date -> dated.put(name, date.toString()));
    }
    return dated;
  }

  /**
   * A repair is for the day that is being worked on. A plan is for today if that has a list, and
   * else for the earliest day.
   */
  private Optional<LocalDate> defaultDate(
      Site site, Planner<?> planner, Map<String, String> options, LocalDate today) {
    if (!(planner instanceof AssignPlanner)) {
      return planner instanceof SimulatePlanner
          ? weekInput.defaultDate(site, options, today)
          : Optional.empty();
    }
    NavigableSet<LocalDate> dates = views.dates(site);
    LocalDate day =
        options.getOrDefault(StackOption.KEEP.spelling(), "").isBlank()
            ? today
            : nextStacks.workingDay(site);
    return Optional.of(dates.isEmpty() || dates.contains(day) ? day : dates.first());
  }

  @Override
  public DataSet input(
      Site site, Planner<?> planner, Options options, DataSet tables, @Nullable Instant asOf) {
    if (planner instanceof SimulatePlanner) {
      return weekInput.ofSimulation(site, options, tables, asOf);
    } else if (planner instanceof HousekeepPlanner) {
      return weekInput.ofHousekeeping(site, tables, asOf);
    }
    LocalDate date = options.date(CommonOption.DATE);
    if (!DayMapping.dates(tables, StackTables.STORAGE).contains(date)) {
      throw new BadInputException(StackRefusal.NO_STORAGE_LIST.message(date));
    }
    return dayInput.of(site, tables, date, asOf);
  }

  @Override
  public void tablesChanged(Change change, DataSet after, Set<String> imported) {
    if (change.alters(StackTables.STOCK)) {
      Differences.between(change.before(), after).forEach(change::book);
    }
    if (imported.contains(StackTables.STOCK.name())) {
      counted(change);
    }
    change.then(
        entry -> {
          Site now = store.get(change.site().id());
          if (change.alters(StackTables.STORAGE) && releasesByItself(now)) {
            followLists(change.site(), now, entry);
            now = store.get(now.id());
          }
          if (change.alters(StackTables.HOLDS) || change.alters(StackTables.SETTINGS)) {
            regroup(change.site(), now, entry);
            now = store.get(now.id());
          }
          upkeep.mend(now, views.stock(now), entry, List.of());
        });
  }

  /** A hold or a setting may part the batches of a plan in force, or join them. */
  private void regroup(Site before, Site after, Entry cause) {
    Handling then = views.handling(before);
    Handling now = views.handling(after);
    for (LocalDate date :
        reservations.all(after, null).stream()
            .map(Reservation::date)
            .distinct()
            .sorted()
            .toList()) {
      if (views.lines(after, date).stream()
          .anyMatch(line -> !then.goods(line).equals(now.goods(line)))) {
        upkeep.followList(store.get(after.id()), date, cause);
      }
    }
  }

  private static boolean releasesByItself(Site site) {
    return site.settings().scheduleOf(AssignPlanner.NAME).filter(Schedule::release).isPresent();
  }

  /** Of the days that are not over, those whose lists have changed. */
  private void followLists(Site before, Site after, Entry cause) {
    Set<LocalDate> open = new TreeSet<>(Set.of(nextStacks.workingDay(after)));
    reservations.all(after, null).forEach(held -> open.add(held.date()));
    for (LocalDate date : open) {
      Site now = store.get(after.id());
      if (!Set.copyOf(views.lines(before, date)).equals(Set.copyOf(views.lines(after, date)))
          && upkeep.lagsBehindList(now, date)) {
        upkeep.followList(now, date, cause);
      }
    }
  }

  private void counted(Change change) {
    LocalDate today = change.today();
    Reservation.end(change, held -> today.isAfter(held.date()) && today.isAfter(held.released()));
    // A count that finds no difference is worth one entry a day, since it shows the book is fresh.
    String reference = "count/" + today;
    if (journal.find(change.site(), reference).isEmpty()) {
      change.refer(reference);
    }
    if (!change.isEmpty()) {
      change.note(StackDetail.COUNTED, today);
    }
  }

  @Override
  public void release(Change change, Outcome<?> draft) {
    if (!(draft.result() instanceof Plan plan) || draft.run().order().asOf() != null) {
      throw new ConflictException(StackRefusal.NOT_RELEASABLE.message());
    }
    LocalDate date = draft.run().order().date();
    DataSet present = dayInput.of(change.site(), date);
    List<Reservation> others =
        Reservation.in(change).stream().filter(held -> !held.date().equals(date)).toList();
    List<Allotment> before = Reservations.left(Reservation.in(change), date);
    Reservation.replace(
        change,
        date,
        new DraftRelease(draft.run(), plan, draft.input(), present)
            .reservations(others, change.today()));
    if (!changes.plans(change.site(), date).isEmpty()) {
      PlanChanges.note(change, before, Reservations.left(Reservation.in(change), date));
    }
  }

  @Override
  public boolean releasable(String planner) {
    return planner.equals(AssignPlanner.NAME);
  }

  @Override
  public void withdraw(Change change, Run run) {
    Reservation.end(change, held -> held.run() == run.id());
  }

  @Override
  public List<Alert> alerts(Site site, Instant now) {
    return alerts.of(site, now);
  }
}
