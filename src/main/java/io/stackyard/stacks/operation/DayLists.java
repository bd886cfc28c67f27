package io.stackyard.stacks.operation;

import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.BatchQueue;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.model.Stock;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the storage lists say of a load: its batch, its sequence, and how much is still to come. */
@ApplicationScoped
public class DayLists {
  @Inject SiteViews views;
  @Inject Tallies tallies;

  /** A date's list, less what has been put away. */
  BatchQueue left(Site site, LocalDate date) {
    return new BatchQueue(views.handling(site), views.lines(site, date))
        .less(tallies.of(site, date).batches());
  }

  /** The sequences that a date's list asks for. */
  Set<Goods> sequences(Site site, LocalDate date) {
    return views.lines(site, date).stream()
        .map(views.handling(site)::goods)
        .collect(Collectors.toSet());
  }

  /**
   * A typed or scanned batch as the site spells it, with the expiry that the site knows.
   *
   * @throws BadInputException if that is another date
   */
  Batch batch(Site site, Stock stock, String product, Batch given) {
    if (given.code().isBlank()) {
      return new Batch("", given.expires());
    }
    String code = Bookings.value(StackColumn.BATCH, given.code());
    List<Batch> known =
        Stream.concat(
                stock.lots(product).stream()
                    .flatMap(lot -> lot.layers().stream())
                    .map(Layer::batch),
                views.listedBatches(site).getOrDefault(product, List.of()).stream())
            .toList();
    String spelt = Names.match(code, known.stream().map(Batch::code).toList()).orElse(code);
    Batch dated =
        known.stream()
            .filter(each -> each.code().equals(spelt) && each.expires() != null)
            .findFirst()
            .orElse(new Batch(spelt, given.expires()));
    if (given.expires() != null && !given.expires().equals(dated.expires())) {
      throw new BadInputException(
          StackRefusal.OTHER_EXPIRY.message(
              Names.quote(spelt), product, dated.expires(), given.expires()));
    }
    return dated;
  }

  /**
   * The sequence of a load that names no batch and has no reservation: the list's next, or else its
   * last.
   */
  Goods presumed(Site site, LocalDate date, String product) {
    if (!listsBatches(site, date, product)) {
      return Goods.of(product);
    }
    Demand next =
        left(site, date).left().stream()
            .filter(line -> line.product().equals(product))
            .reduce((earlier, later) -> earlier.columns() > 0 ? earlier : later)
            .orElseThrow();
    return views.handling(site).goods(next);
  }

  /** The batches of a load. One that names none is what the list has next for its sequence. */
  List<Demand> parts(Site site, WorkingStock stock, LocalDate date, Goods goods, Demand load) {
    if (!load.batch().code().isEmpty()
        || (goods.batch().isEmpty() && !listsBatches(site, date, load.product()))) {
      return List.of(load);
    }
    // One entry may confirm many stacks, and the tally has none of them yet.
    Map<Goods, Integer> arrived = tallies.of(site, date).with(stock.movements(), 1);
    return new BatchQueue(views.handling(site), views.lines(site, date))
        .less(arrived).take(goods, load.columns()).stream()
            .map(
                part ->
                    new Demand(
                        part.product(),
                        part.columns(),
                        batch(site, stock.stock(), part.product(), part.batch())))
            .toList();
  }

  private boolean listsBatches(Site site, LocalDate date, String product) {
    return views.lines(site, date).stream()
        .anyMatch(line -> line.product().equals(product) && !line.batch().equals(Batch.NONE));
  }

  /**
   * The reservations that a load of these goods goes on with. Where the list names no batch and the
   * labels do, each new batch takes over what the one before has left.
   *
   * @param all those of every date and product
   */
  List<Reservation> reservedFor(Site site, LocalDate date, Goods goods, List<Reservation> all) {
    List<Reservation> ofProduct =
        all.stream()
            .filter(held -> held.date().equals(date) && held.product().equals(goods.product()))
            .toList();
    List<Reservation> own = ofProduct.stream().filter(held -> held.goods().equals(goods)).toList();
    if (own.size() == ofProduct.size()
        || !own.isEmpty()
        || views.lines(site, date).stream()
            .noneMatch(line -> line.goods().equals(Goods.of(goods.product())))) {
      return own;
    }
    Set<Goods> listed = sequences(site, date);
    return ofProduct.stream()
        .filter(held -> held.batch().isEmpty() || !listed.contains(held.goods()))
        .toList();
  }
}
