package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Handling;
import io.stackyard.stacks.model.Stock;
import java.util.List;

/**
 * What stands where, and what is known and promised about it. It never changes.
 *
 * <p>A {@link Command} is {@linkplain #decide decided} against the book and the {@link Floor}, and
 * gives either events or a refusal. Each {@link Event} is stored, and {@linkplain #apply applied}
 * to give the next book. Applying checks nothing and needs no master data, so the same events
 * always replay to the same book, whatever has become of the layout or the rules.
 *
 * <p>A next book shares all that it has not changed with the one before. A booking therefore costs
 * the same in a warehouse of any size.
 */
public record Book(
    Piles piles,
    KnownBatches batches,
    HoldsInForce holds,
    PlansInForce plans,
    CountHistory counts,
    Dispatch dispatch) {
  public static final Book EMPTY =
      new Book(
          Piles.NONE,
          KnownBatches.NONE,
          HoldsInForce.NONE,
          PlansInForce.NONE,
          CountHistory.NONE,
          Dispatch.NONE);

  /**
   * @return no events if there is nothing to book
   * @throws RefusedException if the command cannot be true
   */
  public List<Event> decide(Command command, Floor floor) {
    if (command instanceof Command.PutAway load) {
      return new Loading(this, floor, load).decide();
    } else if (command instanceof Command.Ship shipment) {
      return List.of(new Shipping(this, floor, shipment).decide());
    } else if (command instanceof Command.Correct correction) {
      return new Returning(this, floor).decide(correction);
    } else if (command instanceof Command.Return back) {
      return new Returning(this, floor).decide(back);
    } else if (command instanceof Command.WriteOff loss) {
      return List.of(WritingOff.decide(this, floor, loss));
    } else if (command instanceof Command.Fetch fetch) {
      return List.of(Moving.decide(this, floor, fetch));
    } else if (command instanceof Command.Move move) {
      return List.of(Moving.decide(this, floor, move));
    } else if (command instanceof Command.Count count) {
      return new Counting(this, floor, count).decide();
    } else if (command instanceof Command.Stocktake stocktake) {
      return new Stocktaking(this, floor, stocktake).decide();
    } else if (command instanceof Command.Undo undo) {
      return List.of(new Undoing(this, floor, undo).decide());
    } else if (command instanceof Command.Rename rename) {
      return List.of(Moving.decide(this, floor, rename));
    } else if (command instanceof Command.PlaceHold hold) {
      return Doubts.around(this, floor, holds.decide(hold, floor.now()));
    }
    return holds.decide((Command.LiftHold) command, floor.now());
  }

  public Book apply(List<? extends Event> events) {
    Book book = this;
    for (Event event : events) {
      book = book.apply(event);
    }
    return book;
  }

  public Book apply(Event event) {
    Piles stock = piles;
    KnownBatches known = batches;
    for (Posting posting : event.postings()) {
      stock = stock.plus(posting);
    }
    for (Posting posting : event.postings()) {
      Batch batch = posting.layer().batch();
      if (posting.columns() > 0 && known.learnsFrom(posting.product(), batch)) {
        known = known.with(posting.product(), batch);
        stock = stock.redated(posting.product(), batch);
      }
    }
    if (event instanceof Event.Reversal reversal
        && reversal.undone() instanceof Event.PutAway load
        && load.dated()) {
      // The date may have been the very mistake.
      known =
          stock.holds(load.line().product(), load.line().batch())
              ? known
              : known.undated(load.line().product(), load.line().batch());
    }
    return new Book(
        stock,
        known,
        holds.apply(event),
        plans.apply(event),
        counts.apply(event, holds),
        dispatch.apply(event));
  }

  /** The site's handling with the holds in force. */
  public Handling handling(Floor floor) {
    return floor.handling().withHolds(holds.on(floor.layout()));
  }

  /** All of it, as the planners take it. */
  public Stock stock(Floor floor) {
    return new Stock(piles.lots(floor.layout()), handling(floor));
  }
}
