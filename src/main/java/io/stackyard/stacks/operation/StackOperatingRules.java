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
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackSite;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Plan;
import io.stackyard.store.Change;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reserves stacks at a release, and keeps the ledger in step with the table {@code stock}. */
@ApplicationScoped
public class StackOperatingRules implements OperatingRules {
  @Inject TableHistory history;
  @Inject Journal journal;
  @Inject DayInput dayInput;
  @Inject WeekInput weekInput;

  @Inject StackAlerts alerts;

  @Override
  public String kind() {
    return StackSite.NAME;
  }

  /** Without a date, {@code assign} plans today if that has a list, and else the earliest day. */
  @Override
  public Map<String, String> complete(
      Site site, Planner<?> planner, Map<String, String> options, LocalDate today) {
    if (planner instanceof SimulatePlanner) {
      return weekInput.dated(site, options, today);
    }
    if (!(planner instanceof AssignPlanner) || !options.getOrDefault("date", "").isBlank()) {
      return options;
    }
    List<LocalDate> dates = DayMapping.dates(history.data(site), StackTables.STORAGE);
    Map<String, String> dated = new LinkedHashMap<>(options);
    dated.put("date", (dates.isEmpty() || dates.contains(today) ? today : dates.get(0)).toString());
    return dated;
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
      throw new BadInputException(
          "There is no storage list for " + date + ". Import one, and plan again.");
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
    if (change.alters(StackTables.STACKS)) {
      endOnRemovedStacks(change, after, !imported.isEmpty());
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
      change.note(StackAlerts.COUNTED, today);
    }
  }

  private static void endOnRemovedStacks(Change change, DataSet after, boolean imported) {
    Set<String> stacks =
        after.rows(StackTables.STACKS).stream()
            .map(row -> row.text(StackColumn.STACK))
            .collect(Collectors.toSet());
    for (Reservation held : Reservation.in(change)) {
      if (!imported && !stacks.contains(held.stack())) {
        throw new ConflictException(
            held.stack()
                + " is reserved by the plan of "
                + held.date()
                + ". Withdraw that plan first.");
      }
    }
    Reservation.end(change, held -> !stacks.contains(held.stack()));
  }

  @Override
  public void release(Change change, Outcome<?> draft) {
    if (!(draft.result() instanceof Plan plan) || draft.run().order().asOf() != null) {
      throw new ConflictException("Only a daily plan on the present stock can be released.");
    }
    LocalDate date = draft.run().order().date();
    DataSet present = dayInput.of(change.site(), date);
    Reservation.end(change, DayInput.replacedBy(date, present));
    List<Reservation> all = new ArrayList<>(Reservation.in(change));
    all.addAll(new DraftRelease(draft.run(), plan, present).reservations(all, change.today()));
    Reservation.put(change, all);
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
