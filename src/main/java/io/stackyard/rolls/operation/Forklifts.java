package io.stackyard.rolls.operation;

import static java.util.Objects.requireNonNull;

import io.stackyard.message.Message;
import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Edits;
import io.stackyard.operation.Undo;
import io.stackyard.rolls.catalog.RollMapping;
import io.stackyard.rolls.model.Roll;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollRefusal;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.rolls.model.RollWarehouse;
import io.stackyard.rolls.model.Strip;
import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Live advice for single rolls, and the bookings that keep the stock true. Codes match as in
 * imports.
 */
@ApplicationScoped
public class Forklifts {
  static final String MOVE = "roll-move";
  static final String SHIPMENT = "roll-shipment";

  /** How a booking differs from the plans that are under way. */
  public enum Deviation {
    /** A plan had another place for the roll. */
    OTHER_STRIP,
    /** No plan names the roll. */
    UNLISTED
  }

  /**
   * A roll that was booked.
   *
   * @param strip null once it has shipped
   * @param changed false if the booking was a repetition
   * @param deviation null if it was planned, or no plan is under way
   */
  public record Receipt(
      String roll, @Nullable String strip, boolean changed, @Nullable Deviation deviation) {}

  @Inject TableHistory history;
  @Inject Undo undo;
  @Inject Edits edits;
  @Inject RollPlans plans;

  public RollStock stock(Site site) {
    return RollMapping.stock(history.data(site));
  }

  /** Changes nothing. Empty for a roll that is not in the order book. */
  public Optional<RollAdvice> advise(Site site, String typed) {
    RollStock stock = stock(site);
    return roll(stock.warehouse(), typed)
        .map(roll -> RollAdvice.of(stock, stock.warehouse().findRoll(roll), plans.underWay(site)));
  }

  /** Stands a new roll or a front roll at the front of a strip. */
  public Receipt put(Site site, String actor, String roll, String strip) {
    return book(site, actor, MOVE, roll, strip);
  }

  /** Ships a front roll, whatever its date: the books follow the floor. */
  public Receipt ship(Site site, String actor, String roll) {
    return book(site, actor, SHIPMENT, roll, null);
  }

  private Receipt book(
      Site site, String actor, String action, String typed, @Nullable String strip) {
    AtomicReference<Receipt> receipt = new AtomicReference<>();
    edits.edit(
        site,
        actor,
        action,
        (change, data) -> {
          RollBooks books = new RollBooks(data);
          receipt.set(book(change, books, typed, strip));
          return requireNonNull(receipt.get()).changed() ? books.tables() : data;
        });
    return requireNonNull(receipt.get());
  }

  private Receipt book(Change change, RollBooks books, String typed, @Nullable String strip) {
    RollWarehouse warehouse = books.start().warehouse();
    Optional<String> known = roll(warehouse, typed);
    if (known.isEmpty() && strip == null) {
      return new Receipt(
          shipped(change.site(), typed).orElseThrow(() -> unknown(typed)), null, false, null);
    }
    String roll = known.orElseThrow(() -> unknown(typed));
    RollMove move =
        new RollMove(roll, books.stripOf(roll), strip == null ? null : strip(warehouse, strip));
    if (strip == null && move.arrives()) {
      throw new ConflictException(RollRefusal.ROLL_NOT_IN_STOCK.message(roll));
    }
    if (!books.book(move)) {
      return new Receipt(roll, move.to(), false, null);
    }
    note(change, move);
    Optional<Deviation> deviation = deviation(plans.underWay(change.site()), move);
    deviation.ifPresent(kind -> change.note(RollDetail.DEVIATION, kind));
    return new Receipt(roll, move.to(), true, deviation.orElse(null));
  }

  private static Optional<Deviation> deviation(List<PlanProgress> underWay, RollMove move) {
    List<RollMove> planned =
        underWay.stream().flatMap(plan -> plan.nextStepOf(move.roll()).stream()).toList();
    return underWay.isEmpty() || planned.stream().anyMatch(move::endsLike)
        ? Optional.empty()
        : Optional.of(planned.isEmpty() ? Deviation.UNLISTED : Deviation.OTHER_STRIP);
  }

  /** The name of a roll that has shipped. */
  private Optional<String> shipped(Site site, String typed) {
    return undo.standing(site, reference(Names.key(typed)))
        .map(shipment -> shipment.noted(RollDetail.ROLL));
  }

  private static Optional<String> roll(RollWarehouse warehouse, String typed) {
    return Names.match(typed, warehouse.rolls().stream().map(Roll::name).toList());
  }

  static String strip(RollWarehouse warehouse, String typed) {
    List<String> strips = warehouse.strips().stream().map(Strip::name).toList();
    return Names.match(typed, strips)
        .orElseThrow(
            () ->
                new BadInputException(
                    RollRefusal.UNKNOWN_STRIP
                        .message(Names.quote(typed))
                        .then(Names.didYouMean(typed, strips, Message.NONE))));
  }

  public static BadInputException unknown(String roll) {
    return new BadInputException(RollRefusal.ROLL_NOT_IN_ORDERS.message(Names.quote(roll)));
  }

  static void note(Change change, RollMove move) {
    change.note(RollDetail.ROLL, move.roll());
    if (!move.arrives()) {
      change.note(Detail.FROM, move.from());
    }
    if (move.to() != null) {
      change.note(Detail.TO, move.to());
    } else if (move.ships()) {
      change.refer(reference(Names.key(move.roll())));
    }
  }

  /** A hash, since a roll's name may be longer than a reference. */
  static String reference(String roll) {
    return SHIPMENT + "/" + UUID.nameUUIDFromBytes(roll.getBytes(StandardCharsets.UTF_8));
  }
}
