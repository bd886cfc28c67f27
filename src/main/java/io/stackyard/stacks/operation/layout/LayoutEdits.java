package io.stackyard.stacks.operation.layout;

import static java.util.stream.Collectors.joining;

import io.stackyard.operation.Edits;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.model.Stock;
import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Changes a site's layout, unless that strands stock. A plan in force that loses room is repaired.
 */
@ApplicationScoped
public class LayoutEdits {
  @Inject Edits edits;

  /** Applies the edit to the layout as it is now. The journal says {@code what} was done. */
  public void apply(Site site, String actor, String what, UnaryOperator<LayoutTables> edit) {
    edits.edit(
        site,
        actor,
        "layout",
        (change, tables) -> {
          DataSet changed =
              Consequences.of(tables, List.of(), edit.apply(new LayoutTables(tables)).tables());
          if (changed.rows(StackTables.STACKS).isEmpty()) {
            throw new BadInputException(StackRefusal.LAST_STACK.message());
          }
          Layout before = WarehouseMapping.layout(tables);
          Layout after = WarehouseMapping.layout(changed);
          refuseStranded(WarehouseMapping.stock(tables, before), before, after);

          change.note(Detail.CHANGE, what);
          requireAccepted(change, changed);
          return changed;
        });
  }

  /**
   * As above, for an edit of the stacks that the person saw with this {@link
   * LayoutTables#fingerprint}.
   */
  public void apply(
      Site site, String actor, String what, Seen seen, UnaryOperator<LayoutTables> edit) {
    apply(
        site,
        actor,
        what,
        plan -> {
          edits.requireAsSeen(
              site,
              StackTables.STACKS,
              seen.fingerprint(),
              plan.fingerprint(seen.column(), seen.name()));
          return edit.apply(plan);
        });
  }

  /** Sets a stack's capacity, unless it is no longer the one that the person saw. */
  public void setCapacity(Site site, String actor, String stack, String seen, String capacity) {
    apply(
        site,
        actor,
        "capacity of " + stack + " to " + capacity,
        plan -> {
          String present =
              plan.stacks(StackColumn.STACK, stack).stream()
                  .map(row -> row.text(StackColumn.CAPACITY))
                  .collect(joining());
          edits.requireAsSeen(site, StackTables.STACKS, seen, present);
          return plan.withCapacity(StackColumn.STACK, stack, capacity);
        });
  }

  /** A {@code block} or {@code department}, as a person saw it. */
  public record Seen(StackColumn column, String name, String fingerprint) {}

  /** The person has edited no table, so a broken rule is told without its row. */
  private void requireAccepted(Change change, DataSet tables) {
    try {
      edits.checked(change, edits.settled(change, tables).tables());
    } catch (BadInputException broken) {
      throw new BadInputException(
          StackRefusal.BREAKS_A_RULE.message(broken.problems().get(0).cause()));
    }
  }

  private static void refuseStranded(Stock stock, Layout before, Layout after) {
    for (Lot lot : stock.lots()) {
      String name = before.name(lot.place());
      if (!lot.place().isSide() && capacity(after, name) < lot.columns()) {
        throw new BadInputException(
            StackRefusal.STRANDS_STOCK.message(
                lot.place().isTop() ? StackRefusal.THE_TOP.message() : "",
                name,
                lot.columns(),
                lot.product()));
      }
    }
  }

  private static int capacity(Layout layout, String name) {
    return layout.place(name).map(layout::capacity).orElse(0);
  }
}
