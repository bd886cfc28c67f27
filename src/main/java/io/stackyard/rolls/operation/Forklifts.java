package io.stackyard.rolls.operation;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Edits;
import io.stackyard.rolls.catalog.RollColumn;
import io.stackyard.rolls.catalog.RollMapping;
import io.stackyard.rolls.catalog.RollTables;
import io.stackyard.rolls.model.RollMove;
import io.stackyard.rolls.model.RollStock;
import io.stackyard.store.Change;
import io.stackyard.store.Detail;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Site;
import io.stackyard.store.TableHistory;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Live advice for single rolls, and the bookings that keep the stock true. */
@ApplicationScoped
public class Forklifts {
  private static final String SHIPMENT = "roll-shipment";

  /**
   * A roll that was booked.
   *
   * @param strip null once it has shipped
   * @param changed false if the booking was a repetition
   */
  public record Receipt(String roll, @Nullable String strip, boolean changed) {}

  @Inject TableHistory history;
  @Inject Journal journal;
  @Inject Edits edits;

  public RollStock stock(Site site) {
    return RollMapping.stock(history.data(site));
  }

  /** Changes nothing. Empty for a roll that is not in the order book. */
  public Optional<RollAdvice> advise(Site site, String roll) {
    RollStock stock = stock(site);
    int index = stock.warehouse().findRoll(roll);
    return index < 0 ? Optional.empty() : Optional.of(RollAdvice.of(stock, index));
  }

  /** Stands a new roll or a front roll at the front of a strip. */
  public Receipt put(Site site, String actor, String roll, String strip) {
    return book(site, actor, "roll-move", roll, strip);
  }

  /** Ships a front roll, whatever its date: the books follow the floor. */
  public Receipt ship(Site site, String actor, String roll) {
    return book(site, actor, SHIPMENT, roll, null);
  }

  private Receipt book(Site site, String actor, String action, String roll, @Nullable String to) {
    Optional<Entry> entry =
        edits.edit(
            site,
            actor,
            action,
            (change, data) -> {
              RollBooks books = new RollBooks(data);
              RollMove move = new RollMove(roll, books.stripOf(roll), to);
              if (to == null && !books.knows(roll) && hasShipped(site, roll)) {
                return data;
              }
              refuseUnknown(data, books, move);
              if (!books.book(move)) {
                return data;
              }
              note(change, move);
              return books.tables();
            });
    return new Receipt(roll, to, entry.isPresent());
  }

  private boolean hasShipped(Site site, String roll) {
    return journal.find(site, reference(roll)).isPresent();
  }

  private static void refuseUnknown(DataSet data, RollBooks books, RollMove move) {
    if (!books.knows(move.roll())) {
      throw unknown(move.roll());
    }
    if (move.to() == null && move.arrives()) {
      throw new ConflictException("Roll " + move.roll() + " is not in stock.");
    }
    if (move.to() != null
        && data.rows(RollTables.STRIPS).stream()
            .noneMatch(s -> s.text(RollColumn.STRIP).equals(move.to()))) {
      throw new BadInputException("There is no strip \"" + move.to() + "\".");
    }
  }

  public static BadInputException unknown(String roll) {
    return new BadInputException(
        "There is no roll \"" + roll + "\" in the order book. It may have shipped.");
  }

  static void note(Change change, RollMove move) {
    change.note(RollDetail.ROLL, move.roll());
    if (!move.arrives()) {
      change.note(Detail.FROM, move.from());
    }
    if (move.to() == null) {
      change.refer(reference(move.roll()));
    } else {
      change.note(Detail.TO, move.to());
    }
  }

  /** A hash, since a roll's name may be longer than a reference. */
  private static String reference(String roll) {
    return SHIPMENT + "/" + UUID.nameUUIDFromBytes(roll.getBytes(StandardCharsets.UTF_8));
  }
}
