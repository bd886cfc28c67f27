package io.stackyard.stacks.book;

import static java.util.stream.Collectors.toMap;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.FlowRefusal;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Pallets;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Decides on columns that were booked out and stand here again. They keep their batch and age. */
final class Returning {
  private final Book book;
  private final Floor floor;
  private final Draft draft;
  private final Doubts doubts;

  Returning(Book book, Floor floor) {
    this.book = book;
    this.floor = floor;
    draft = new Draft(book, floor, book.handling(floor));
    doubts = new Doubts(book, floor, book.piles(), List.of());
  }

  /** Columns of unknown batch may be those of a held one, and are then held. */
  List<Event> decide(Command.Return command) {
    Wanted wanted = command.wanted();
    Optional<PalletTrail.Seen> seen =
        wanted.pallet().isEmpty() ? Optional.empty() : PalletTrail.last(floor, wanted.pallet());
    Parcel parcel =
        book.batches()
            .dated(
                seen.map(last -> asItLeft(wanted, last.posting()))
                    .orElseGet(() -> described(command)));
    String delivery =
        command.delivery().isEmpty()
            ? seen.filter(last -> last.event() instanceof Event.Shipment)
                .map(last -> last.event().delivery())
                .orElse("")
            : command.delivery();
    if (!command.delivery().isEmpty()) {
      requireDelivered(delivery, parcel);
    }
    setDown(command.at(), command.to(), parcel);
    Event.Return event =
        new Event.Return(
            command.at(), command.line().of(parcel.product()), draft.postings(), delivery);
    doubts.afterArrival(event);
    if (!parcel.batch().named()) {
      doubts
          .heldBatches(new Doubts.Find(command.to(), parcel, Batch.NONE, false))
          .forEach(doubt -> doubts.raise(List.of(command.to()), parcel.product(), doubt));
    }
    return doubts.with(event, draft.piles());
  }

  private static Parcel asItLeft(Wanted wanted, Posting last) {
    if (!wanted.means(last.parcel())) {
      throw RefusedException.conflict(
          FlowRefusal.PALLET_OF_OTHER_GOODS.message(last.pallet(), last.parcel().goods().label()));
    }
    return last.parcel();
  }

  /** As old as the oldest that the delivery or the batch ever had, or else the product has. */
  private Parcel described(Command.Return command) {
    Wanted wanted = command.wanted();
    String product = wanted.product();
    if (product.isEmpty()) {
      throw RefusedException.badInput(
          FlowRefusal.NO_SUCH_PALLET.message("\"" + wanted.pallet() + "\""));
    }
    Wanted goods = new Wanted(product, wanted.columns(), wanted.batch(), "");
    List<Parcel> like = parcels(ofDelivery(command.delivery()), goods);
    List<String> batches = like.stream().map(parcel -> parcel.batch().code()).distinct().toList();
    if (batches.size() > 1 && wanted.batch().isEmpty()) {
      throw RefusedException.badInput(
          FlowRefusal.NAME_THE_BATCH.message(command.delivery(), String.join(", ", batches)));
    }
    Batch batch = like.isEmpty() ? known(goods) : like.get(0).batch();
    if (like.isEmpty() && batch.named()) {
      like = parcels(floor.past().ofBatch(batch.code()), goods);
    }
    Layer age =
        (like.isEmpty()
                ? book.piles().of(product).stream()
                    .flatMap(place -> book.piles().at(place).parcels().stream())
                    .filter(goods::means)
                : like.stream())
            .map(Parcel::layer)
            .min(Layer.OLDEST_FIRST)
            .orElse(
                new Layer(
                    batch, 0, floor.dayOf(command.at()), book.piles().lastSequence() + 1, false));
    return new Parcel(
        product,
        new Layer(batch, wanted.columns(), age.received(), age.sequence(), false),
        wanted.pallet());
  }

  private Batch known(Wanted goods) {
    return goods.batch().isEmpty()
        ? Batch.NONE
        : book.batches()
            .find(goods.product(), goods.batch())
            .orElseThrow(
                () ->
                    RefusedException.badInput(FlowRefusal.BATCH_NEVER_HAD.message(goods.label())));
  }

  private List<Recorded> ofDelivery(String delivery) {
    return delivery.isEmpty() ? List.of() : floor.past().mentioning(Mention.DELIVERY.of(delivery));
  }

  private static List<Parcel> parcels(List<Recorded> events, Wanted goods) {
    return Recorded.standing(events).stream()
        .flatMap(each -> each.event().postings().stream())
        .map(Posting::parcel)
        .filter(goods::means)
        .toList();
  }

  /** A site that has never booked or listed a delivery takes the number as it comes. */
  private void requireDelivered(String delivery, Parcel parcel) {
    List<Recorded> events = ofDelivery(delivery);
    DeliveryList listed = floor.lists().deliveries();
    if (events.isEmpty() && listed.loads(delivery).isEmpty()) {
      if (!listed.isEmpty()) {
        throw RefusedException.badInput(listed.unknown(delivery, floor.today()));
      }
      return;
    }
    requireNotReturned(floor, delivery, List.of(parcel));
  }

  /** That so many of a delivery's columns are still away. */
  static void requireNotReturned(Floor floor, String delivery, List<Parcel> back) {
    if (delivery.isEmpty()) {
      return;
    }
    Map<Goods, Integer> away =
        floor.past().mentioning(Mention.DELIVERY.of(delivery)).stream()
            .flatMap(each -> each.event().carried().stream())
            .collect(toMap(each -> each.parcel().goods(), each -> -each.columns(), Integer::sum));
    back.stream()
        .collect(toMap(Parcel::goods, Parcel::columns, Integer::sum))
        .forEach(
            (goods, columns) -> {
              if (away.getOrDefault(goods, 0) < columns) {
                throw RefusedException.conflict(
                    FlowRefusal.MORE_THAN_DELIVERED.message(
                        delivery, away.getOrDefault(goods, 0), goods.label(), columns));
              }
            });
  }

  /** Nothing, if the shipment stands at these columns already. */
  List<Event> decide(Command.Correct command) {
    List<Posting> away = stillAway(command);
    int booked = -away.stream().mapToInt(Posting::columns).sum();
    if (command.columns() > booked) {
      throw RefusedException.conflict(
          FlowRefusal.CORRECTED_UPWARDS.message(command.entry(), booked));
    } else if (command.columns() == booked) {
      return List.of();
    }
    Predicate<Posting> named =
        each -> !command.pallet().isEmpty() && Pallets.same(each.pallet(), command.pallet());
    if (!command.pallet().isEmpty() && away.stream().noneMatch(named)) {
      throw RefusedException.conflict(
          FlowRefusal.PALLET_NOT_SHIPPED.message(command.entry(), "\"" + command.pallet() + "\""));
    }
    away.sort(Comparator.comparing(each -> !named.test(each)));
    Event.Shipment shipment = command.shipment();
    int left = booked - command.columns();
    for (int i = 0; left > 0; i++) {
      Parcel parcel = book.batches().dated(away.get(i).parcel());
      parcel = parcel.withColumns(Math.min(left, parcel.columns()));
      Location origin = away.get(i).place();
      Location place =
          command.to() != null ? command.to() : placeFor(shipment.at(), origin, parcel);
      setDown(shipment.at(), place, parcel);
      // They never left, so they may have stood there when it was put on hold.
      if (book.holds().isHeldInPlace(origin, parcel)) {
        doubts.raise(List.of(place), parcel.product(), doubts.like(origin, parcel));
      }
      left -= parcel.columns();
    }
    requireNotReturned(
        floor,
        shipment.delivery(),
        draft.postings().stream().filter(each -> !each.counted()).map(Posting::parcel).toList());
    Line line = shipment.line();
    Location to = draft.postings().get(draft.size() - 1).place();
    return doubts.with(
        new Event.Correction(
            command.at(),
            new Line(
                line.product(),
                null,
                to,
                line.batch(),
                booked - command.columns(),
                command.pallet(),
                line.delivery(),
                line.load()),
            draft.postings(),
            command.entry(),
            shipment.at()),
        draft.piles());
  }

  /** What a shipment took and no correction has brought back, the last taken first. */
  private List<Posting> stillAway(Command.Correct command) {
    List<Posting> away = Pile.reversed(command.shipment().carried());
    for (Recorded earlier :
        Recorded.standing(
            floor.past().mentioning(Mention.CORRECTED.of(Long.toString(command.entry()))))) {
      for (Posting back : earlier.event().carried()) {
        int left = back.columns();
        for (int i = 0; i < away.size(); i++) {
          Posting each = away.get(i);
          if (each.parcel().goods().equals(back.parcel().goods())
              && each.parcel().hasCodeOf(back.parcel())) {
            int columns = Math.min(left, -each.columns());
            away.set(i, each.withColumns(each.columns() + columns));
            left -= columns;
          }
        }
      }
    }
    away.removeIf(each -> each.columns() == 0);
    return away;
  }

  /** Where the columns stood, unless that has been filled since. */
  private Location placeFor(Instant shipped, Location origin, Parcel parcel) {
    if (floor.layout().place(origin).isEmpty()) {
      return Location.SIDE;
    }
    Fit fit = draft.fit(parcel.product(), origin);
    return !found(shipped, origin, parcel).isEmpty() || fit.takes(floor.place(origin), parcel)
        ? origin
        : Location.SIDE;
  }

  /** What a count has found there since is these very columns, and is not added again. */
  private void setDown(Instant since, Location place, Parcel parcel) {
    int seen = 0;
    for (Posting found : found(since, place, parcel)) {
      for (Posting there : Pile.reversed(draft.explain(found, parcel.columns() - seen))) {
        draft.post(
            Posting.of(
                place,
                there.depth(),
                parcel
                    .withColumns(-there.columns())
                    .coded(parcel.hasCode() ? parcel.pallet() : there.pallet())));
        seen -= there.columns();
      }
    }
    if (seen < parcel.columns()) {
      book.piles()
          .find(parcel.pallet())
          .ifPresent(
              there -> {
                throw PalletTrail.inStock(there);
              });
      draft.setDownIfItFits(place, parcel.withColumns(parcel.columns() - seen));
    }
    PalletTrail.requireOnce(book, draft.piles(), parcel.pallet());
  }

  private List<Posting> found(Instant since, Location place, Parcel parcel) {
    return book.counts()
        .after(
            floor,
            since,
            parcel.product(),
            each ->
                each.columns() > 0
                    && each.place().equals(place)
                    && !each.layer().held()
                    && parcel.mayBe(each.pallet())
                    && (each.layer().batch().equals(Batch.NONE) || each.parcel().isLike(parcel)));
  }
}
