package io.stackyard.stacks.operation.plans;

import static java.util.stream.Collectors.toMap;

import io.stackyard.message.Message;
import io.stackyard.operation.ConflictException;
import io.stackyard.stacks.book.DayPlan;
import io.stackyard.stacks.book.PlansInForce;
import io.stackyard.stacks.book.Reserved;
import io.stackyard.stacks.catalog.BatchMapping;
import io.stackyard.stacks.catalog.BookMapping;
import io.stackyard.stacks.catalog.DayMapping;
import io.stackyard.stacks.catalog.InForce;
import io.stackyard.stacks.catalog.StackOption;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.check.RemainderChecker;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Pin;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.store.Run;
import io.stackyard.tables.DataSet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A finished plan held against the site as it is now. It stays valid while it can be carried out
 * for just what the list has left, even if the room elsewhere, and so its score, has changed. Loads
 * that went into its stacks meanwhile count towards it, so a busy floor does not bar a release.
 *
 * @param frozen the run's input
 * @param present the input that a run would get now
 */
public record DraftRelease(Run run, Plan plan, DataSet frozen, DataSet present) {
  /** What it would hold. Throws a {@link ConflictException} with the reason if it is not valid. */
  public List<Reserved> reservations(PlansInForce plans) {
    LocalDate date = run.order().date();
    Warehouse warehouse = WarehouseMapping.warehouse(present);
    Stock stock = InForce.stockFor(present, warehouse.layout(), plan);
    Map<Goods, Integer> gone = listed(frozen);
    listed(present).forEach((goods, columns) -> gone.merge(goods, -columns, Integer::sum));
    Map<Holding, Integer> arrived = holdings(present);
    holdings(frozen).forEach((holding, columns) -> arrived.merge(holding, -columns, Integer::sum));
    List<Reserved> held = new ArrayList<>();
    for (Allotment each : InForce.allotments(frozen, plan)) {
      int there =
          arrived.getOrDefault(new Holding(Location.ground(each.stack()), each.product()), 0)
              + arrived.getOrDefault(
                  new Holding(Location.top(each.stack(), each.beside()), each.product()), 0);
      int done =
          Math.max(
              0, Math.min(Math.min(there, each.columns()), gone.getOrDefault(each.goods(), 0)));
      gone.merge(each.goods(), -done, Integer::sum);
      if (done < each.columns()) {
        held.add(new Reserved(each, done));
      }
    }
    plans.all().stream()
        .filter(other -> !other.date().equals(date))
        .forEach(other -> refuseReserved(held, other));
    for (List<Allotment> own :
        Allotment.byGoods(held.stream().map(Reserved::rest).toList()).values()) {
      Optional<Message> obstacle = RemainderChecker.obstacle(warehouse, stock, own);
      if (obstacle.isPresent()) {
        throw stale(obstacle.get());
      }
    }
    if (gone.values().stream().anyMatch(columns -> columns != 0)) {
      throw stale(StackRefusal.LIST_CHANGED.message());
    }
    refuseUnmetPins(warehouse.layout());
    return held;
  }

  private record Holding(Location place, String product) {}

  private static Map<Holding, Integer> holdings(DataSet tables) {
    return BookMapping.sightings(tables).stream()
        .collect(
            toMap(
                row -> new Holding(row.place(), row.product()),
                row -> row.layer().columns(),
                Integer::sum,
                HashMap::new));
  }

  private Map<Goods, Integer> listed(DataSet tables) {
    Map<Goods, Integer> columns = new HashMap<>();
    BatchMapping.handling(tables, run.order().date())
        .merged(DayMapping.list(tables, StackTables.STORAGE, run.order().date()))
        .forEach(line -> columns.put(line.goods(), line.columns()));
    return columns;
  }

  private static void refuseReserved(List<Reserved> own, DayPlan other) {
    for (Reserved each : own) {
      String product = other.owners().get(each.stack());
      if (product != null) {
        throw stale(
            StackRefusal.RESERVED_BY_RUN.message(each.stack(), product, other.run(), other.date()));
      }
    }
  }

  /** A repair meets the pins that it can, and is not held to the others. */
  private void refuseUnmetPins(Layout layout) {
    if (run.order().options().has(StackOption.KEEP)) {
      return;
    }
    for (Pin pin : DayMapping.pins(present, layout, run.order().date())) {
      String stack = layout.stack(pin.stack()).name();
      if (plan.sequences().stream()
          .filter(sequence -> sequence.product().equals(pin.product()))
          .flatMap(sequence -> sequence.stacks().stream())
          .noneMatch(step -> step.stack().equals(stack))) {
        throw stale(StackRefusal.PINNED_SINCE.message(stack, pin.product()));
      }
    }
  }

  private static ConflictException stale(Message reason) {
    return new ConflictException(StackRefusal.DRAFT_NO_LONGER_FITS.message(reason));
  }
}
