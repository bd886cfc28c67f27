package io.stackyard.stacks.operation;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.MissingException;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.stacks.catalog.HousekeepPlanner;
import io.stackyard.stacks.catalog.Housekeeping;
import io.stackyard.stacks.model.Move;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.math.NumberUtils;

/** Books the moves that a run of {@code housekeep} proposed, as they are confirmed. */
@ApplicationScoped
public class HousekeepingMoves {
  @Inject Runs runs;
  @Inject Sites sites;
  @Inject Ledger ledger;
  @Inject Journal journal;

  /**
   * Books a move, counted from 1. Confirming it again changes nothing.
   *
   * @throws ConflictException if the stock is no longer as the move expects
   */
  public void confirm(Run run, int number, String actor) {
    if (!run.order().planner().equals(HousekeepPlanner.NAME) || run.order().asOf() != null) {
      throw new ConflictException(StackRefusal.HOUSEKEEPING_OF_THE_PAST.message());
    }
    List<Move> moves = runs.result(run, Housekeeping.class).moves();
    if (number < 1 || number > moves.size()) {
      throw new MissingException(StackRefusal.NO_SUCH_MOVE.message(run.id(), number));
    }
    Move move = moves.get(number - 1);
    ledger.relocate(
        sites.of(run),
        actor,
        move.legs().stream()
            .map(leg -> new Ledger.Move(move.product(), leg.from(), leg.to(), leg.columns()))
            .toList(),
        reference(run) + number);
  }

  /** The journal's entry for each move that is booked, by its number. */
  public Map<Integer, Entry> booked(Run run) {
    String start = "move/" + reference(run);
    Map<Integer, Entry> booked = new HashMap<>();
    for (Entry entry : journal.since(sites.of(run), "move", run.requestedAt())) {
      String reference = entry.reference();
      if (reference != null && reference.startsWith(start)) {
        booked.put(NumberUtils.toInt(reference.substring(start.length())), entry);
      }
    }
    return booked;
  }

  private static String reference(Run run) {
    return "housekeeping/" + run.id() + "/";
  }
}
