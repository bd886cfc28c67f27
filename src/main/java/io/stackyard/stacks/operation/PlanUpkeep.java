package io.stackyard.stacks.operation;

import io.stackyard.operation.Releases;
import io.stackyard.operation.Repairs;
import io.stackyard.operation.Runs;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.InForce;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.check.RemainderChecker;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.stacks.repair.Repair;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Table;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Keeps the plans in force such that they can be carried out, by repairing those that a change
 * broke.
 */
@ApplicationScoped
public class PlanUpkeep {
  /**
   * A load that was set down or taken back otherwise than planned.
   *
   * @param more what it adds to the columns that the reservations of the product hold, or takes off
   */
  record Disturbance(LocalDate date, Goods goods, int more) {}

  @Inject SiteStore store;
  @Inject SiteViews views;
  @Inject Reservations reservations;
  @Inject DayLists lists;
  @Inject Runs runs;
  @Inject Releases releases;
  @Inject Repairs repairs;

  /** The run in force for a date. */
  public Optional<Run> inForce(Site site, LocalDate date) {
    return reservations.all(site, null).stream()
        .filter(held -> held.date().equals(date))
        .map(Reservation::run)
        .max(Comparator.naturalOrder())
        .map(runs::get)
        .or(() -> releases.inForce(site, AssignPlanner.NAME, date).stream().findFirst());
  }

  /** Called under the lock after each change to the tables. The earliest date chooses first. */
  void mend(Site site, Stock stock, Entry cause, List<Disturbance> disturbances) {
    Set<LocalDate> dates = new TreeSet<>();
    reservations.all(site, null).forEach(held -> dates.add(held.date()));
    disturbances.forEach(each -> dates.add(each.date()));
    Site now = site;
    for (LocalDate date : dates) {
      List<Disturbance> own =
          disturbances.stream().filter(each -> each.date().equals(date)).toList();
      if (mend(now, stock, date, cause, own)) {
        now = store.get(site.id());
      }
    }
  }

  private boolean mend(
      Site site, Stock stock, LocalDate date, Entry cause, List<Disturbance> disturbances) {
    List<Allotment> left = reservations.left(site, date);
    // Any change but a load may have freed a stack for columns that have none.
    boolean hope =
        !cause.action().equals(Bookings.PUT_AWAY) && left.stream().anyMatch(Allotment::inSideArea);
    Warehouse warehouse = views.warehouse(site).withBlocked(heldByOthers(site, stock, date));
    if (disturbances.isEmpty()
        && !hope
        && Allotment.byGoods(left).values().stream()
            .allMatch(own -> RemainderChecker.obstacle(warehouse, stock, own).isEmpty())) {
      return false;
    }
    // The plan's own quantities count, since a corrected list waits for a release.
    Map<Goods, Integer> columns = new LinkedHashMap<>();
    left.forEach(each -> columns.merge(each.goods(), each.columns(), Integer::sum));
    disturbances.forEach(each -> columns.merge(each.goods(), each.more(), Integer::sum));
    return repair(
        site,
        stock,
        date,
        cause,
        columns,
        disturbances.stream().map(Disturbance::goods).collect(Collectors.toSet()));
  }

  /** Repairs a date's plan for its storage list as it is now. Returns false if they agree. */
  boolean followList(Site site, LocalDate date, Entry cause) {
    return repair(site, views.stock(site), date, cause, leftOnList(site, date), Set.of());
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
                change.then(entry -> followList(store.get(site.id()), date, entry));
              }
            })
        .isPresent();
  }

  /** Whether a plan is in force, and is for other columns than the list has left. */
  public boolean lagsBehindList(Site site, LocalDate date) {
    Map<Goods, Integer> unserved = leftOnList(site, date);
    for (Allotment each : reservations.left(site, date)) {
      // A batch that is not on the list has taken over the line without one.
      unserved.merge(
          unserved.containsKey(each.goods()) ? each.goods() : Goods.of(each.product()),
          -each.columns(),
          Integer::sum);
    }
    return unserved.values().stream().anyMatch(columns -> columns != 0)
        && inForce(site, date).isPresent();
  }

  private Map<Goods, Integer> leftOnList(Site site, LocalDate date) {
    Map<Goods, Integer> left = new LinkedHashMap<>();
    views
        .handling(site)
        .merged(lists.left(site, date).left())
        .forEach(line -> left.put(line.goods(), line.columns()));
    return left;
  }

  private boolean repair(
      Site site,
      Stock stock,
      LocalDate date,
      Entry cause,
      Map<Goods, Integer> columns,
      Set<Goods> disturbed) {
    List<Allotment> before = reservations.left(site, date);
    Set<String> blocked = heldByOthers(site, stock, date);
    List<Demand> lines =
        Demand.of(columns).stream()
            .map(line -> line.withColumns(Math.max(0, line.columns())))
            .toList();
    Day day = new Day(views.warehouse(site).withBlocked(blocked), stock, lines, List.of());
    Plan plan = Repair.of(day, List.of(), before, disturbed);
    List<Allotment> after = Allotment.of(plan, day.layout(), stock);
    Optional<Run> broken =
        PlanChanges.changedProducts(before, after).isEmpty()
            ? Optional.empty()
            : inForce(site, date);
    if (broken.isEmpty()) {
      return false;
    }
    DataSet input = InForce.with(input(site, date, lines, before, blocked), before);
    repairs.record(
        broken.get(),
        cause,
        new Repairs.Repair(InForce.keeping(date), input, InForce.labelled(plan, day, date)),
        (change, run) -> {
          LocalDate released =
              Reservation.in(change).stream()
                  .filter(held -> held.date().equals(date))
                  .map(Reservation::released)
                  .findFirst()
                  .orElse(change.today());
          Reservation.replace(
              change,
              date,
              after.stream().map(each -> Reservation.of(run, released, each)).toList());
          PlanChanges.note(change, before, after);
          if (plan.unplaced() > 0) {
            change.note(StackDetail.UNPLACED, plan.unplaced());
          }
        });
    return true;
  }

  /** The tables that a repair freezes. A product with nothing left keeps the date on the list. */
  private DataSet input(
      Site site, LocalDate date, List<Demand> lines, List<Allotment> before, Set<String> blocked) {
    List<List<String>> rows =
        (lines.isEmpty() ? List.of(new Demand(before.get(0).product(), 0)) : lines)
            .stream()
                .map(
                    line ->
                        List.of(
                            date.toString(),
                            line.product(),
                            Integer.toString(line.columns()),
                            line.batch().code()))
                .toList();
    DataSet input =
        WarehouseMapping.withBlocked(views.masterData(site), blocked)
            .with(views.tables(site, List.of(StackTables.STOCK)).table(StackTables.STOCK))
            .with(Table.of(StackTables.STORAGE, rows));
    DataSet holds = views.tables(site, List.of(StackTables.HOLDS));
    return holds.has(StackTables.HOLDS) ? input.with(holds.table(StackTables.HOLDS)) : input;
  }

  /**
   * The stacks that other dates hold and can still use. Of two that hold one, the earlier keeps it.
   */
  private Set<String> heldByOthers(Site site, Stock stock, LocalDate date) {
    List<Reservation> all = reservations.of(site);
    Set<String> own =
        all.stream()
            .filter(held -> held.date().equals(date))
            .map(Reservation::stack)
            .collect(Collectors.toSet());
    Layout layout = views.warehouse(site).layout();
    return all.stream()
        .filter(
            held ->
                held.date().isBefore(date)
                    || (held.date().isAfter(date) && !own.contains(held.stack())))
        .filter(
            held ->
                layout
                    .place(held.stack())
                    .flatMap(stock::at)
                    .map(lot -> lot.product().equals(held.product()))
                    .orElse(true))
        .map(Reservation::stack)
        .collect(Collectors.toSet());
  }
}
