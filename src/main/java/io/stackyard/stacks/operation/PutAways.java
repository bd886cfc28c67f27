package io.stackyard.stacks.operation;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Edits;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.catalog.AssignPlanner;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Step;
import io.stackyard.store.Change;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.tables.BadInputException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Confirms what the drivers have put away. A confirmation states a stack's total so far and not an
 * addition, so one that is repeated books nothing more.
 */
@ApplicationScoped
public class PutAways {
  private static final String ACTION = "put-away";
  private static final String STACK = "stack ";

  @Inject Sites sites;
  @Inject Runs runs;
  @Inject Edits edits;
  @Inject Journal journal;

  /** Confirms every stack of the plan that is still reserved. */
  public Optional<Entry> confirmAll(Run run, String actor) {
    return book(
        run,
        actor,
        (change, floor) -> {
          List<Reservation> open =
              Reservation.in(change).stream().filter(held -> held.run() == run.id()).toList();
          if (open.isEmpty() && !planned(run).equals(done(run))) {
            throw notReserved(run, "its stacks");
          }
          open.forEach(held -> fill(change, floor, held, held.columns()));
        });
  }

  /**
   * Confirms one stack.
   *
   * @param total the columns put there so far, ground and top, or null for all that was planned
   */
  public Optional<Entry> confirm(Run run, String actor, String stack, @Nullable Integer total) {
    Integer planned = planned(run).get(stack);
    if (planned == null) {
      throw new BadInputException("\"" + stack + "\" is not in the plan of run " + run.id() + ".");
    }
    int wanted = total == null ? planned : total;
    if (wanted < 1 || wanted > planned) {
      throw new BadInputException(
          "The plan puts "
              + planned
              + " columns into "
              + stack
              + ". Confirm from 1 to "
              + planned
              + ", not "
              + wanted
              + ".");
    }
    return book(
        run,
        actor,
        (change, floor) -> {
          if (wanted > done(run).getOrDefault(stack, 0)) {
            fill(change, floor, reserved(change, run, stack), wanted);
          }
        });
  }

  /**
   * Confirms one driver's load. Two drivers may fill one stack, so this adds to its total, and it
   * is the reference that tells a repetition.
   */
  public Optional<Entry> add(Run run, String actor, String stack, int columns, String reference) {
    Ledger.requireColumns(columns, 1);
    return book(
        run,
        actor,
        (change, floor) -> {
          if (Ledger.isNew(journal, change, reference)) {
            int left = planned(run).getOrDefault(stack, 0) - done(run).getOrDefault(stack, 0);
            if (columns > left) {
              throw new ConflictException(
                  "The plan has "
                      + left
                      + " columns left for "
                      + stack
                      + ", not "
                      + columns
                      + ". Nothing was booked.");
            }
            Reservation held = reserved(change, run, stack);
            fill(change, floor, held, held.done() + columns);
          }
        });
  }

  private static Reservation reserved(Change change, Run run, String stack) {
    return Reservation.in(change).stream()
        .filter(held -> held.run() == run.id() && held.stack().equals(stack))
        .findFirst()
        .orElseThrow(() -> notReserved(run, stack));
  }

  /** The columns that were really put away, by stack. */
  public Map<String, Integer> done(Run run) {
    Map<String, Integer> totals = new HashMap<>();
    for (Entry entry : journal.ofRuns(List.of(run.id()), List.of(ACTION))) {
      entry
          .detail()
          .forEach(
              (name, total) -> {
                if (name.startsWith(STACK)) {
                  totals.merge(name.substring(STACK.length()), Integer.valueOf(total), Math::max);
                }
              });
    }
    return totals;
  }

  private Map<String, Integer> planned(Run run) {
    if (!run.order().planner().equals(AssignPlanner.NAME)) {
      throw new ConflictException("Run " + run.id() + " is not a daily plan.");
    }
    return runs.result(run, Plan.class).sequences().stream()
        .flatMap(sequence -> sequence.stacks().stream())
        .collect(Collectors.toMap(Step::stack, Step::columns));
  }

  private Optional<Entry> book(Run run, String actor, BiConsumer<Change, WorkingStock> booking) {
    planned(run);
    return edits.edit(
        sites.of(run),
        actor,
        ACTION,
        (change, tables) -> {
          WorkingStock floor = new WorkingStock(tables);
          change.concerns(run.id());
          booking.accept(change, floor);
          return change.isEmpty() ? tables : tables.with(floor.table());
        });
  }

  private static void fill(Change change, WorkingStock floor, Reservation held, int total) {
    int ground = Math.min(total, held.ground()) - Math.min(held.done(), held.ground());
    int top = total - held.done() - ground;
    if (ground > 0) {
      floor.add(floor.fresh(floor.place(held.stack()), held.product(), ground, change.today()));
    }
    if (top > 0) {
      floor.add(
          floor.fresh(
              floor.place(held.beside() + "+" + held.stack()),
              held.product(),
              top,
              change.today()));
    }
    Reservation.put(
        change,
        Reservation.in(change).stream()
            .map(each -> each.equals(held) ? held.withDone(total) : each)
            .filter(each -> each.left() > 0)
            .toList());
    change.note(STACK + held.stack(), total);
  }

  private static ConflictException notReserved(Run run, String what) {
    return new ConflictException(
        "Run "
            + run.id()
            + " does not hold "
            + what
            + ". It was not released, or was replaced, withdrawn or ended by a count.");
  }
}
