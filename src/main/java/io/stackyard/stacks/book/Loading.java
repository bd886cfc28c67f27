package io.stackyard.stacks.book;

import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.BatchQueue;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Fill;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Storing;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides a put-away. Whatever is physically possible is accepted, planned or not. */
final class Loading {
  private final Book book;
  private final Floor floor;
  private final Command.PutAway load;
  private final String product;
  private final Worklist list;
  private final Draft draft;

  Loading(Book book, Floor floor, Command.PutAway load) {
    this.book = book;
    this.floor = floor;
    this.load = load;
    product = load.product();
    LocalDate date =
        load.date() != null
            ? load.date()
            : Worklist.dateOf(
                book, floor, floor.dayOf(load.at()), product, load.place().toString());
    list = new Worklist(book, floor, date, product);
    draft = new Draft(book, floor, list.handling());
  }

  List<Event> decide() {
    Event.PutAway event = event();
    Doubts doubts = new Doubts(book, floor, book.piles(), List.of());
    doubts.afterArrival(event);
    return doubts.with(event, draft.piles());
  }

  private Event.PutAway event() {
    Batch batch = book.batches().resolve(product, load.batch(), floor);
    Goods goods = list.goods(batch, load.place());
    List<Reserved> own = list.reservedFor(goods);
    Optional<Reserved> here =
        own.stream().filter(each -> each.rest().isFor(load.place())).findFirst();
    Fit fit = draft.fit(product, load.place());
    setDown(
        fit,
        list.parts(goods, batch, load.columns()),
        here.map(each -> each.allotment().beside()).orElse(""));
    PalletTrail.requireOnce(book, draft.piles(), load.pallet());
    Event.Share share =
        new Event.Share(
            goods,
            here.map(Reserved::stack).orElse(""),
            Math.min(load.columns(), here.map(Reserved::left).orElse(0)),
            own.stream().filter(each -> !each.goods().equals(goods)).map(Reserved::stack).toList());
    boolean dated =
        batch.named()
            && batch.expires() != null
            && book.batches().find(product, batch.code()).map(Batch::expires).isEmpty();
    return new Event.PutAway(
        load.at(),
        load.line(),
        list.date(),
        book.plans().of(list.date()).map(DayPlan::run).orElse(0L),
        draft.postings(),
        share,
        deviation(share, own, fit),
        dated);
  }

  private void setDown(Fit before, List<Demand> parts, String beside) {
    Goods goods = list.handling().goods(parts.get(0));
    Storing storing =
        new Storing(new BatchQueue(list.handling(), parts), book.piles().lastSequence());
    LocalDate received =
        before.stock().newestAfter(product, floor.today()).orElse(floor.dayOf(load.at()));
    Place place = floor.place(load.place());
    BiFunction<Place, Integer, List<Layer>> next =
        (at, columns) ->
            storing.next(goods, columns, at, received).stream()
                .map(lot -> lot.layers().get(0))
                .toList();
    int columns = load.columns() - foundSince(next);
    if (columns == 0) {
      return;
    }
    book.piles()
        .find(load.pallet())
        .ifPresent(
            there -> {
              throw PalletTrail.inStock(there);
            });
    spread(
            columns == load.columns() ? before : draft.fit(product, load.place()),
            place,
            goods,
            beside,
            columns)
        .forEach(
            (at, count) ->
                next.apply(at, count)
                    .forEach(
                        layer ->
                            draft.setDown(
                                floor.layout().location(at),
                                new Parcel(product, layer, load.pallet()))));
  }

  /** A stack fills its ground, and then the tops that can be built on it. */
  private Map<Place, Integer> spread(
      Fit fit, Place place, Goods goods, String beside, int columns) {
    if (!place.isGround()) {
      fit.requireRoom(place, goods, columns);
      return Map.of(place, columns);
    }
    fit.requireOpen(place.first(), goods);
    List<Place> tops = fit.tops(place.first(), goods, beside);
    Fill fill = Fill.of(columns, fit.room(place), tops.stream().mapToInt(fit::room).sum());
    int planned = floor.layout().indexOf(beside);
    if (fill.columns() < columns && planned >= 0) {
      fit.requireFull(planned);
    }
    fit.requireAtLeast(place, fill.columns(), columns);
    Map<Place, Integer> shares = new LinkedHashMap<>(Map.of(place, fill.ground()));
    int left = fill.top();
    for (Place top : tops) {
      int count = Math.min(left, fit.room(top));
      shares.put(top, count);
      left -= count;
    }
    return shares;
  }

  /** A load that is booked late is not added again where a count has found it meanwhile. */
  private int foundSince(BiFunction<Place, Integer, List<Layer>> next) {
    Predicate<Posting> mayBeIt =
        found ->
            found.columns() > 0
                && found.parcel().mayBe(load.pallet())
                && (found.place().equals(load.place())
                    || (!load.place().isTop()
                        && found.place().stacks().contains(load.place().stack())))
                && (!found.layer().batch().named()
                    || !load.batch().named()
                    || Batch.same(found.layer().batch().code(), load.batch().code()));
    int explained = 0;
    for (Posting found : book.counts().after(floor, load.at(), product, mayBeIt)) {
      for (Posting there : Pile.reversed(draft.explain(found, load.columns() - explained))) {
        int depth = there.depth();
        for (Layer layer : next.apply(floor.place(there.place()), -there.columns())) {
          Layer seen = there.layer().withColumns(layer.columns());
          draft.post(
              Posting.of(
                  there.place(),
                  depth,
                  new Parcel(
                      product,
                      seen.batch().equals(Batch.NONE) ? seen.withBatch(layer.batch()) : seen,
                      load.pallet().isEmpty() ? there.pallet() : load.pallet())));
          depth += layer.columns();
        }
        explained -= there.columns();
      }
    }
    return explained;
  }

  /**
   * A listed load for which no plan names a stack departs from nothing, unless its stack is
   * reserved. Nor does a batch that takes the plan over in its own open stack.
   */
  private @Nullable Deviation deviation(Event.Share share, List<Reserved> own, Fit before) {
    Goods goods = share.goods();
    if (share.columns() == load.columns()) {
      return null;
    } else if (own.isEmpty() && list.listed(goods) == 0) {
      return Deviation.UNLISTED;
    }
    int left =
        own.isEmpty()
            ? list.left(goods, floor.lists().putAway(list.date()))
            : own.stream().mapToInt(Reserved::left).sum();
    if (!share.stack().isEmpty() || load.columns() > left) {
      return Deviation.OVERRUN;
    }
    boolean goesOn =
        !share.takenOver().isEmpty()
            && before
                .stock()
                .openStack(floor.warehouse(), goods)
                .filter(open -> floor.place(load.place()).isOn(open.stack()))
                .isPresent();
    return (own.isEmpty() || goesOn) && book.plans().holding(load.place().toString()).isEmpty()
        ? null
        : Deviation.OTHER_STACK;
  }
}
