package io.stackyard.stacks.operation;

import io.stackyard.catalog.CommonOption;
import io.stackyard.catalog.Option;
import io.stackyard.catalog.Options;
import io.stackyard.catalog.Planner;
import io.stackyard.operation.Alert;
import io.stackyard.operation.Applied;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Contrast;
import io.stackyard.operation.Merged;
import io.stackyard.operation.OperatingRules;
import io.stackyard.operation.Outcome;
import io.stackyard.operation.Provenance;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.PlansInForce;
import io.stackyard.stacks.book.Reserved;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.FloorMapping;
import io.stackyard.stacks.catalog.FloorTables;
import io.stackyard.stacks.catalog.HousekeepPlanner;
import io.stackyard.stacks.catalog.Methods;
import io.stackyard.stacks.catalog.SimulatePlanner;
import io.stackyard.stacks.catalog.StackOption;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.TieOptions;
import io.stackyard.stacks.catalog.WeekMapping;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.operation.floor.Gtins;
import io.stackyard.stacks.operation.floor.Stocktakes;
import io.stackyard.stacks.operation.layout.Consequences;
import io.stackyard.stacks.operation.layout.SiteSpelling;
import io.stackyard.stacks.operation.layout.VoidPins;
import io.stackyard.stacks.operation.outbound.FeedFiles;
import io.stackyard.stacks.operation.outbound.Postponements;
import io.stackyard.stacks.operation.plans.DayInput;
import io.stackyard.stacks.operation.plans.DraftRelease;
import io.stackyard.stacks.operation.plans.PlanChanges;
import io.stackyard.stacks.operation.plans.PlanUpkeep;
import io.stackyard.stacks.operation.plans.RepairInput;
import io.stackyard.stacks.operation.plans.WeekInput;
import io.stackyard.stacks.operation.reports.DayAudit;
import io.stackyard.stacks.operation.reports.StackAlerts;
import io.stackyard.stacks.operation.reports.Trends;
import io.stackyard.store.Change;
import io.stackyard.store.PlanStore;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reserves stacks at a release, and keeps the book and the plans in step with imports and edits.
 */
@ApplicationScoped
public class StackOperatingRules implements OperatingRules {
  @Inject Books books;
  @Inject SiteViews views;
  @Inject Stocktakes stocktakes;
  @Inject PlanUpkeep upkeep;
  @Inject PlanStore plans;
  @Inject DayInput dayInput;
  @Inject WeekInput weekInput;
  @Inject RepairInput repairInput;
  @Inject StackAlerts alerts;
  @Inject Trends trends;
  @Inject BookUpgrade upgrade;
  @Inject FeedFiles feed;

  @Inject Postponements postponements;
  @Inject TableHistory history;
  @Inject PagesInUse pages;
  @Inject DayAudit audit;

  @Override
  public String kind() {
    return StackSite.NAME;
  }

  /** A simulation chooses among equal plans as the site's daily plan does. */
  @Override
  public Map<String, String> presets(Site site, Planner<?> planner) {
    Map<String, String> presets = new LinkedHashMap<>();
    if (planner instanceof SimulatePlanner) {
      presets.putAll(site.settings().optionsOf(AssignPlanner.NAME));
      presets.keySet().retainAll(TieOptions.OPTIONS.stream().map(Option::name).toList());
    }
    presets.putAll(site.settings().optionsOf(planner.name()));
    return presets;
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
            : books.workingDay(site);
    return Optional.of(dates.isEmpty() || dates.contains(day) ? day : dates.first());
  }

  @Override
  public DataSet input(
      Site site, Planner<?> planner, Options options, DataSet tables, @Nullable Instant asOf) {
    if (planner instanceof SimulatePlanner) {
      return WeekMapping.withAreas(weekInput.ofSimulation(site, options, tables, asOf), 0);
    } else if (planner instanceof HousekeepPlanner) {
      return WeekMapping.withAreas(weekInput.ofHousekeeping(site, tables, asOf), 0);
    }
    LocalDate date = options.date(CommonOption.DATE);
    if (!DayMapping.dates(tables, StackTables.STORAGE).contains(date)) {
      throw new BadInputException(StackRefusal.NO_STORAGE_LIST.message(date));
    }
    return dayInput.of(site, tables, date, asOf);
  }

  @Override
  public DataSet frozenInput(Site site, Run run, DataSet stored) {
    DataSet input =
        stored.has(StackTables.STACKS)
            ? BookUpgrade.input(run, stored)
            : repairInput.of(site, run, stored);
    // Only the inputs of releases before 1.3.0 name no areas, and those took 1,000 places for each.
    return releasable(run.order().planner()) ? input : WeekMapping.withAreas(input, 1000);
  }

  @Override
  public Merged merged(Site site, DataSet tables, DataSet incoming) {
    DataSet before = history.data(site);
    Merged settled =
        postponements.settle(
            site, FloorMapping.keeping(before, SiteSpelling.kept(before, tables, true)), incoming);
    Merged pinned =
        incoming.has(StackTables.PINS)
            ? new Merged(settled.tables(), List.of(), List.of())
            : VoidPins.without(before, settled.tables());
    return new Merged(
        pinned.tables(),
        Stream.of(settled.warnings(), pinned.warnings(), new Gtins(incoming).shared())
            .flatMap(List::stream)
            .toList(),
        settled.doubts());
  }

  @Override
  public DataSet spelt(DataSet before, DataSet wanted) {
    return SiteSpelling.kept(before, wanted, false);
  }

  @Override
  public Merged edited(Change change, DataSet wanted) {
    return VoidPins.without(
        change.before(), Consequences.of(change.before(), change.renamings(), wanted));
  }

  @Override
  public Contrast contrast(Site site, Run first, Run second, Contrast usual) {
    return audit.contrast(site, first, second, usual);
  }

  @Override
  public boolean isRepair(Run run) {
    return DayAudit.isRepair(run);
  }

  @Override
  public Map<LocalDate, List<String>> marks(Site site, LocalDate first, LocalDate last) {
    return audit.marks(site, first, last);
  }

  @Override
  public Applied book(Change change, DataSet wanted, Provenance source) {
    return stocktakes.book(change, wanted, source);
  }

  @Override
  public boolean countsAtAMoment() {
    return true;
  }

  @Override
  public void tablesChanged(Change change, DataSet after, Set<String> imported) {
    change.then(entry -> upkeep.follow(change.site(), entry));
  }

  @Override
  public void release(Change change, Outcome<?> draft) {
    if (!(draft.result() instanceof Plan plan) || draft.run().order().asOf() != null) {
      throw new ConflictException(StackRefusal.NOT_RELEASABLE.message());
    }
    Site site = change.site();
    LocalDate date = draft.run().order().date();
    PlansInForce inForce = books.of(site).plans();
    List<Reserved> reserved =
        new DraftRelease(draft.run(), plan, draft.input(), dayInput.of(site, date))
            .reservations(inForce);
    Event.Planned released =
        inForce.release(change.at(), date, draft.run().id(), change.today(), reserved);
    books.record(change, released);
    if (!plans.forDay(site, AssignPlanner.NAME, date).isEmpty()) {
      PlanChanges.note(change, released);
    }
  }

  @Override
  public boolean releasable(String planner) {
    return planner.equals(AssignPlanner.NAME);
  }

  @Override
  public void withdraw(Change change, Run run) {
    books.record(change, new Event.PlanEnded(change.at(), run.order().date()));
  }

  @Override
  public List<Alert> alerts(Site site, Instant now) {
    return alerts.of(site, now);
  }

  @Override
  public void closeDays(Site site) {
    trends.closeDays(site);
  }

  @Override
  public boolean uses(Site site, String page) {
    return pages.has(site, page);
  }

  @Override
  public boolean offers(Site site, String choice) {
    return !choice.equals(Methods.CLOSEST)
        || !views.masterData(site).rows(FloorTables.GATES).isEmpty();
  }

  @Override
  public void publish(Site site) {
    feed.write(site);
  }

  @Override
  public void upgrade(Site site) {
    upgrade.open(site);
  }
}
