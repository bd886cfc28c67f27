package io.stackyard.stacks.operation;

import io.stackyard.operation.Edits;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Names;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What happens when a driver finds a stack unusable. */
@ApplicationScoped
public class UnusableStacks {
  @Inject Edits edits;
  @Inject SiteStore store;
  @Inject PlanUpkeep upkeep;
  @Inject Reservations reservations;

  /**
   * Blocks the stack and drops its pins. If a plan held it, the answer is its repair, which is in
   * force already.
   */
  public Optional<Run> report(Site site, String actor, String stack) {
    return store.locked(
        site.id(),
        before -> {
          Optional<LocalDate> date =
              reservations.of(before).stream()
                  .filter(held -> held.stack().equals(stack))
                  .map(Reservation::date)
                  .findFirst();
          block(before, actor, stack);
          return date.flatMap(day -> upkeep.inForce(store.get(site.id()), day));
        });
  }

  private void block(Site site, String actor, String stack) {
    edits.edit(
        site,
        actor,
        "block",
        (change, tables) -> {
          if (WarehouseMapping.layout(tables).indexOf(stack) < 0) {
            throw new BadInputException(StackRefusal.NO_SUCH_STACK.message(Names.quote(stack)));
          }
          change.note(StackDetail.STACK, stack);
          DataSet blocked = WarehouseMapping.withBlocked(tables, Set.of(stack));
          List<Row> pins =
              tables.rows(StackTables.PINS).stream()
                  .filter(pin -> !pin.text(StackColumn.STACK).equals(stack))
                  .toList();
          return tables.has(StackTables.PINS)
              ? blocked.with(new Table(StackTables.PINS, pins))
              : blocked;
        });
  }
}
