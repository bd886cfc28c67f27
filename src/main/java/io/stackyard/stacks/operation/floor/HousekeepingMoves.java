package io.stackyard.stacks.operation.floor;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.MissingException;
import io.stackyard.operation.Runs;
import io.stackyard.operation.Sites;
import io.stackyard.operation.Undo;
import io.stackyard.stacks.catalog.HousekeepPlanner;
import io.stackyard.stacks.catalog.Housekeeping;
import io.stackyard.stacks.model.Move;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Run;
import io.stackyard.store.Site;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.math.NumberUtils;

/** Books the moves that a run of {@code housekeep} proposed, as they are confirmed. */
@ApplicationScoped
public class HousekeepingMoves {
  @Inject Undo undo;
  @Inject Runs runs;
  @Inject Sites sites;
  @Inject Bookings bookings;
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
    bookings.move(
        sites.of(run),
        Sender.of(actor).under(reference(run) + number),
        move.product(),
        move.legs());
  }

  /** The journal's entry for each move that is booked and not undone, by its number. */
  public Map<Integer, Entry> booked(Run run) {
    Site site = sites.of(run);
    String start = Bookings.MOVE + "/" + reference(run);
    Map<Integer, Entry> booked = new HashMap<>();
    for (Entry entry : journal.since(site, Bookings.MOVE, run.requestedAt())) {
      String reference = Objects.toString(entry.reference(), "");
      if (reference.startsWith(start) && undo.reversalOf(site, entry.id()).isEmpty()) {
        booked.put(NumberUtils.toInt(reference.substring(start.length())), entry);
      }
    }
    return booked;
  }

  private static String reference(Run run) {
    return "housekeeping/" + run.id() + "/";
  }
}
