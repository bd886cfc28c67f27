package io.stackyard.rolls.operation;

import io.stackyard.operation.Repairs;
import io.stackyard.rolls.catalog.RollMapping;
import io.stackyard.rolls.catalog.RollTables;
import io.stackyard.rolls.model.MoveList;
import io.stackyard.rolls.model.Relocation;
import io.stackyard.rolls.model.Retrieval;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.search.repair.RelocationRepair;
import io.stackyard.rolls.search.repair.RetrievalRepair;
import io.stackyard.rolls.search.repair.StockingRepair;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Table;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps the plans in force possible, under the lock of whatever changed the tables. */
@ApplicationScoped
public class RollRepairs {
  @Inject SiteStore store;
  @Inject TableHistory history;
  @Inject Repairs repairs;
  @Inject RollPlans plans;

  /** Repairs each plan that the change broke. In the others, it counts the steps that it made. */
  void follow(long siteId, Entry cause) {
    Site site = store.get(siteId);
    List<PlanProgress> underWay = plans.underWay(site);
    if (underWay.isEmpty()) {
      return;
    }
    RollStock stock = RollMapping.stock(history.data(site));
    for (PlanProgress plan : underWay) {
      if (plan.open().obstacleIn(stock).isPresent()) {
        repair(plan, plan.open().steps(), null, cause);
      } else {
        countMade(plan, stock, cause);
      }
    }
  }

  /** Confirms the next steps that the stock shows as made. */
  void countMade(PlanProgress plan, RollStock stock, Entry cause) {
    int made = plan.open().madeIn(stock);
    if (made > 0) {
      store.change(
          plan.run().siteId(),
          cause.actor(),
          RollPlans.CONFIRMED,
          change -> {
            RollPlans.noteConfirmed(change, plan, plan.confirmed() + made);
            change.note(Detail.CAUSE, cause.id());
          });
    }
  }

  void skip(PlanProgress plan, int step, Entry cause) {
    List<RollMove> steps = new ArrayList<>(plan.open().steps());
    RollMove skipped = steps.remove(step - 1 - plan.confirmed());
    repair(plan, steps, skipped, cause);
  }

  private void repair(
      PlanProgress plan, List<RollMove> steps, @Nullable RollMove skipped, Entry cause) {
    DataSet input = history.data(store.get(plan.run().siteId()));
    RollStock stock = RollMapping.stock(input);
    MoveList result;
    if (plan.open().plan() instanceof Retrieval retrieval) {
      result = RetrievalRepair.of(stock, retrieval.shippingList(), steps, skipped);
    } else if (plan.open().plan() instanceof Relocation) {
      result = RelocationRepair.of(stock, steps);
    } else {
      result = StockingRepair.of(stock, steps);
      input = input.with(arrivals(result.trips()));
    }
    repairs.record(
        plan.run(),
        cause,
        new Repairs.Repair(plan.run().order().options(), input, result),
        (change, run) -> {});
  }

  /** The repair answers for the plan's own rolls, and not for arrivals that were listed since. */
  private static Table arrivals(List<RollMove> steps) {
    return Table.of(
        RollTables.ARRIVALS,
        IntStream.range(0, steps.size())
            .mapToObj(i -> List.of(Integer.toString(i + 1), steps.get(i).roll()))
            .toList());
  }
}
