package io.stackyard.stacks.operation.layout;

import io.stackyard.operation.Edits;
import io.stackyard.operation.Releases;
import io.stackyard.stacks.book.DayPlan;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.StackDetail;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;

/** What happens when a driver finds a stack unusable. */
@ApplicationScoped
public class UnusableStacks {
  @Inject Edits edits;
  @Inject SiteStore store;
  @Inject Releases releases;
  @Inject Books books;

  /** Blocks the stack. If a plan held it, the answer is its repair, which is in force already. */
  public Optional<Run> report(Site site, String actor, String stack) {
    return store.locked(
        site.id(),
        before -> {
          Optional<LocalDate> date = books.of(before).plans().holding(stack).map(DayPlan::date);
          block(before, actor, stack);
          return date.flatMap(day -> releases.inForce(before, AssignPlanner.NAME, day));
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
          return WarehouseMapping.withBlocked(tables, Set.of(stack));
        });
  }
}
