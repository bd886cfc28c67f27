package io.stackyard.rolls.operation;

import io.stackyard.catalog.Planner;
import io.stackyard.message.Message;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.OperatingRules;
import io.stackyard.operation.Outcome;
import io.stackyard.operation.Undoable;
import io.stackyard.rolls.catalog.RetrievePlanner;
import io.stackyard.rolls.catalog.RollMapping;
import io.stackyard.rolls.catalog.RollOption;
import io.stackyard.rolls.catalog.RollSite;
import io.stackyard.rolls.catalog.RollTables;
import io.stackyard.rolls.model.RollRefusal;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.store.Change;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.TableSpec;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** How a roll site releases its plans, and keeps them possible. */
@ApplicationScoped
public class RollOperatingRules implements OperatingRules, Undoable {
  @Inject RollPlans plans;
  @Inject RollRepairs repairs;
  @Inject RollUndoing undoing;
  @Inject Journal journal;
  @Inject SiteStore store;

  @Override
  public String kind() {
    return RollSite.NAME;
  }

  @Override
  public Set<String> bookings() {
    return Set.of(Forklifts.MOVE, Forklifts.SHIPMENT, RollPlans.CONFIRMED);
  }

  @Override
  public List<TableSpec> bookedTables() {
    return List.of(RollTables.ROLLS, RollTables.STOCK, RollTables.ARRIVALS);
  }

  @Override
  public boolean booksSingleThings() {
    return true;
  }

  @Override
  public void undoing(Change change, Entry booking, List<Run> worked) {
    undoing.of(change, booking, worked);
  }

  @Override
  public int openSteps(Run inForce) {
    return plans.progress(inForce).open().steps().size();
  }

  /** A retrieval without a date or orders ships what is due on its day, so it can be scheduled. */
  @Override
  public Map<String, String> complete(
      Site site, Planner<?> planner, Map<String, String> options, LocalDate today) {
    Map<String, String> completed = new LinkedHashMap<>(options);
    if (planner instanceof RetrievePlanner
        && Stream.of(RollOption.UNTIL, RollOption.ORDERS)
            .allMatch(option -> options.getOrDefault(option.spelling(), "").isBlank())) {
      completed.put(RollOption.UNTIL.spelling(), today.toString());
    }
    return completed;
  }

  @Override
  public void tablesChanged(Change change, DataSet after, Set<String> imported) {
    change.then(cause -> repairs.follow(change.site().id(), cause));
  }

  /** A draft holds while its moves are possible, though every booking changes its rating. */
  @Override
  public void release(Change change, Outcome<?> draft) {
    Run.Order order = draft.run().order();
    Optional<Run> later =
        plans
            .inForce(change.site(), order.planner())
            .filter(run -> run.order().date().isAfter(order.date()));
    if (later.isPresent()) {
      throw new ConflictException(RollRefusal.LATER_PLAN_IN_FORCE.message(later.get().id()));
    }
    PlanProgress plan = plans.progress(draft.run());
    RollStock stock = RollMapping.stock(change.before());
    Optional<Message> obstacle = plan.open().obstacleIn(stock);
    if (obstacle.isPresent()) {
      throw new ConflictException(RollRefusal.ROLL_DRAFT_OUTDATED.message(obstacle.get()));
    }
    change.then(release -> repairs.countMade(plan, stock, release));
  }

  /**
   * Release 1.0.0 referred to a shipped roll in its own letter case, and a repetition must find it.
   */
  @Override
  public void upgrade(Site site) {
    for (Entry shipment : journal.since(site, Forklifts.SHIPMENT, Instant.EPOCH)) {
      String roll = shipment.noted(RollDetail.ROLL);
      String reference = Forklifts.reference(Names.key(roll));
      if (journal.find(site, reference).isEmpty()) {
        store.change(
            site.id(),
            "(upgrade)",
            "roll-indexed",
            change -> {
              change.refer(reference);
              change.note(RollDetail.ROLL, roll);
            });
      }
    }
  }

  @Override
  public boolean replacesEarlierDays(String planner) {
    return true;
  }
}
