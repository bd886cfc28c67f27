package io.stackyard.stacks.book;

import io.stackyard.stacks.model.FlowRefusal;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Pallets;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a pallet in the book, or says where it was last seen. */
public final class PalletTrail {
  private PalletTrail() {}

  /** The last time that a pallet came or went. */
  public record Seen(long entry, Event event, Posting posting) {}

  /**
   * @param events those that mention it, the oldest first
   */
  public static Optional<Seen> last(List<Recorded> events, String pallet) {
    return events.stream()
        .flatMap(
            each ->
                each.event().postings().stream()
                    .filter(posting -> Pallets.same(posting.pallet(), pallet))
                    .map(posting -> new Seen(each.entry(), each.event(), posting)))
        .reduce((earlier, later) -> later);
  }

  static Optional<Seen> last(Floor floor, String pallet) {
    return last(floor.past().mentioning(Mention.PALLET.of(pallet)), pallet);
  }

  /**
   * The posting that takes the pallet out of its place.
   *
   * @throws RefusedException if it is not in stock, or not as the request describes it
   */
  static Posting require(Book book, Floor floor, Wanted wanted, @Nullable Location from) {
    Posting there =
        book.piles().find(wanted.pallet()).orElseThrow(() -> gone(floor, wanted.pallet()));
    if (!wanted.means(there.parcel()) || (from != null && !from.equals(there.place()))) {
      throw inStock(there);
    }
    return there;
  }

  static RefusedException inStock(Posting there) {
    return RefusedException.conflict(
        FlowRefusal.PALLET_IN_STOCK.message(
            there.pallet(), there.place(), there.parcel().goods().label()));
  }

  private static RefusedException gone(Floor floor, String pallet) {
    return last(floor, pallet)
        .map(
            seen ->
                RefusedException.conflict(
                    (seen.event.delivery().isEmpty()
                            ? FlowRefusal.PALLET_GONE
                            : FlowRefusal.PALLET_DELIVERED)
                        .message(
                            seen.posting.pallet(),
                            seen.posting.place(),
                            LocalDateTime.ofInstant(seen.event.at(), floor.zone())
                                .truncatedTo(ChronoUnit.MINUTES),
                            seen.entry,
                            seen.event.delivery())))
        .orElseGet(
            () ->
                RefusedException.badInput(
                    FlowRefusal.NO_SUCH_PALLET.message("\"" + pallet + "\"")));
  }

  /** One pallet cannot stand in two places. */
  static void requireOnce(Book before, Piles after, String pallet) {
    if (after.hasTwice(pallet)) {
      throw inStock(before.piles().find(pallet).orElseThrow());
    }
  }
}
