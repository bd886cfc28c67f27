package io.stackyard.stacks.operation;

import io.stackyard.operation.Edits;
import io.stackyard.operation.Runs;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What happens when a driver finds a stack unusable. */
@ApplicationScoped
public class UnusableStacks {
  @Inject Edits edits;
  @Inject Runs runs;
  @Inject Reservations reservations;

  /**
   * Blocks the stack and drops its pins. If a plan held it, what is left of that day is planned
   * again, and released as soon as it is done.
   */
  public Optional<Run> report(Site site, String actor, String stack) {
    edits.edit(
        site,
        actor,
        "block",
        (change, tables) -> {
          if (WarehouseMapping.layout(tables).indexOf(stack) < 0) {
            throw new BadInputException("There is no stack \"" + stack + "\".");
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
    return reservations.of(site).stream()
        .filter(held -> held.stack().equals(stack))
        .findFirst()
        .map(held -> runs.replace(runs.get(held.run()), actor));
  }
}
