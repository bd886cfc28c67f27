package io.stackyard.stacks.operation.plans;

import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Day;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Picks;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.stacks.repair.Repair;
import io.stackyard.stacks.simulation.Picking;
import io.stackyard.store.Site;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/** Foresees how many unplaced columns will get a stack once the day's trucks have left. */
@ApplicationScoped
public class Shortfalls {
  @Inject DayInput dayInput;
  @Inject WeekInput weekInput;

  /**
   * Ships what is left of the day's shipping list, and repairs the plan for the stacks that this
   * empties. Empty if nothing is left to ship.
   *
   * @param plan what is left of it, with its unplaced columns
   */
  public OptionalLong cleared(Site site, LocalDate date, List<Allotment> plan) {
    DataSet tables = dayInput.of(site, date);
    List<Demand> shipping =
        DayMapping.list(
            tables.with(weekInput.leftToShip(site, tables, date, null)),
            StackTables.SHIPPING,
            date);
    if (shipping.stream().allMatch(line -> line.columns() == 0)) {
      return OptionalLong.empty();
    }
    Warehouse warehouse = WarehouseMapping.warehouse(tables);
    Stock after =
        Picking.all(new Picks(WarehouseMapping.stock(tables, warehouse.layout()), date), shipping)
            .stock();
    Map<Goods, Integer> columns = new LinkedHashMap<>();
    plan.forEach(each -> columns.merge(each.goods(), each.columns(), Integer::sum));
    Plan repaired =
        Repair.of(
            new Day(
                warehouse,
                after.awaiting(date, DayMapping.list(tables, StackTables.STORAGE, date)),
                Demand.of(columns),
                List.of()),
            List.of(),
            plan,
            Set.of());
    return OptionalLong.of(
        Math.max(
            0,
            plan.stream().filter(Allotment::inSideArea).mapToLong(Allotment::columns).sum()
                - repaired.unplaced()));
  }
}
