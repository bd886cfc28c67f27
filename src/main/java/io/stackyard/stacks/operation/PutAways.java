package io.stackyard.stacks.operation;

import static java.util.Objects.requireNonNull;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Releases;
import io.stackyard.operation.Repairs;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.model.Allotment;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.model.Step;
import io.stackyard.store.Change;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Movement;
import io.stackyard.store.Run;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Confirms the stacks of a released plan, as a site does that works from paper. A confirmation
 * states a stack's total so far and not an addition, so one that is repeated books nothing more. It
 * holds after a repair too, for each stack that the repair kept.
 */
@ApplicationScoped
public class PutAways {
  @Inject Sites sites;
  @Inject Runs runs;
  @Inject Releases releases;
  @Inject Repairs repairs;
  @Inject Journal journal;
  @Inject Bookings bookings;
  @Inject LoadBookings loads;

  /** Confirms every stack of the plan that is still reserved, for no more than the plan gave it. */
  public Optional<Entry> confirmAll(Run run, String actor) {
    Map<String, Allotment> planned = planned(run);
    return book(
        run,
        actor,
        (change, stock) -> {
          Map<String, Integer> done = done(run);
          List<Reservation> kept = kept(change, run, planned);
          if (kept.isEmpty()
              && releases.continuation(run).isEmpty()
              && planned.values().stream()
                  .anyMatch(each -> done.getOrDefault(each.stack(), 0) < each.columns())) {
            throw notReserved(run, StackRefusal.ITS_STACKS.message());
          }
          for (Reservation held : kept) {
            int wanted =
                requireNonNull(planned.get(held.stack())).columns()
                    - done.getOrDefault(held.stack(), 0);
            fill(change, stock, held, Math.min(wanted, held.left()));
          }
        });
  }

  /** Confirms that the columns for which the plan in force has no stack stand in the side area. */
  private Optional<Entry> confirmSideArea(Run run, String actor) {
    return book(
        run,
        actor,
        (change, stock) -> {
          long inForce = releases.continuation(run).map(Run::id).orElse(0L);
          Reservation.in(change).stream()
              .filter(held -> held.run() == inForce && held.rest().inSideArea())
              .forEach(held -> fill(change, stock, held, held.left()));
        });
  }

  /**
   * Confirms one stack, or the side area as a whole.
   *
   * @param total the columns put there so far, ground and top, or null for all that is planned
   */
  public Optional<Entry> confirm(Run run, String actor, String stack, @Nullable Integer total) {
    Map<String, Allotment> planned = planned(run);
    if (stack.equals(Place.SIDE_NAME) && total == null) {
      return confirmSideArea(run, actor);
    }
    Allotment step = planned.get(stack);
    if (step == null) {
      throw new BadInputException(
          StackRefusal.STACK_NOT_PLANNED.message(Names.quote(stack), run.id()));
    }
    int wanted = total == null ? step.columns() : total;
    if (wanted < 1 || wanted > step.columns()) {
      throw new BadInputException(
          StackRefusal.MORE_THAN_PLANNED.message(step.columns(), stack, step.columns(), wanted));
    }
    return book(
        run,
        actor,
        (change, stock) -> {
          int more = wanted - done(run).getOrDefault(stack, 0);
          if (more > 0) {
            Reservation held =
                kept(change, run, planned).stream()
                    .filter(each -> each.stack().equals(stack))
                    .findFirst()
                    .orElseThrow(() -> notReserved(run, stack));
            int columns = total == null ? Math.min(more, held.left()) : more;
            change.note(StackDetail.PRODUCT, held.product());
            change.note(StackDetail.STACK, stack);
            change.note(StackDetail.COLUMNS, columns);
            fill(change, stock, held, columns);
          }
        });
  }

  /** The reservations that the run or its repair in force holds as the run planned them. */
  private List<Reservation> kept(Change change, Run run, Map<String, Allotment> planned) {
    long inForce = releases.continuation(run).map(Run::id).orElse(0L);
    return Reservation.in(change).stream()
        .filter(held -> held.run() == inForce && planned.containsKey(held.stack()))
        .filter(held -> requireNonNull(planned.get(held.stack())).product().equals(held.product()))
        .toList();
  }

  private void fill(Change change, WorkingStock stock, Reservation held, int columns) {
    if (columns > 0) {
      loads.setDown(
          change,
          stock,
          held.date(),
          new Demand(held.product(), columns),
          stock.place(held.stack()));
    }
  }

  /** The columns that were put into the plan's stacks, while it or a repair of it was in force. */
  public Map<String, Integer> done(Run run) {
    Map<String, Integer> totals = new HashMap<>();
    if (!run.order().planner().equals(AssignPlanner.NAME) || run.state() != Run.State.DONE) {
      return totals;
    }
    Map<String, List<Allotment>> sequences =
        Allotment.byProduct(List.copyOf(planned(run).values()));
    for (Journal.Booking booking : journal.ledgerOfRuns(repairs.line(run))) {
      Movement movement = booking.movement();
      List<String> beneath = List.of(movement.place().split("\\+"));
      // A top counts for the later of its two stacks.
      sequences.getOrDefault(movement.product(), List.of()).stream()
          .map(Allotment::stack)
          .filter(beneath::contains)
          .reduce((earlier, later) -> later)
          .ifPresent(stack -> totals.merge(stack, movement.columns(), Integer::sum));
    }
    totals.values().removeIf(columns -> columns <= 0);
    return totals;
  }

  /** By stack, in the order of filling, and without the stacks beneath the tops. */
  private Map<String, Allotment> planned(Run run) {
    if (!run.order().planner().equals(AssignPlanner.NAME)) {
      throw new ConflictException(StackRefusal.NOT_A_DAILY_PLAN.message(run.id()));
    }
    Map<String, Allotment> planned = new LinkedHashMap<>();
    for (Sequence sequence : runs.result(run, Plan.class).sequences()) {
      for (Step step : sequence.stacks()) {
        planned.put(
            step.stack(),
            new Allotment(sequence.goods(), step.stack(), "", step.ground(), step.top()));
      }
    }
    return planned;
  }

  private Optional<Entry> book(Run run, String actor, BiConsumer<Change, WorkingStock> work) {
    return bookings.book(sites.of(run), actor, Bookings.PUT_AWAY, work);
  }

  private static ConflictException notReserved(Run run, Object what) {
    return new ConflictException(StackRefusal.NOT_RESERVED.message(run.id(), what));
  }
}
