package io.stackyard.stacks.operation.outbound;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import io.stackyard.operation.MissingException;
import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.DeliveryList;
import io.stackyard.stacks.book.Dispatch;
import io.stackyard.stacks.book.Floor;
import io.stackyard.stacks.book.Mention;
import io.stackyard.stacks.book.PickLists;
import io.stackyard.stacks.book.Recorded;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Delivery;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.FlowRefusal;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Codes;
import io.stackyard.stacks.operation.books.Events;
import io.stackyard.store.Site;
import io.stackyard.tables.Column;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The deliveries of the shipping list, with their progress and what is left to fetch. It books
 * nothing.
 */
@ApplicationScoped
public class Deliveries {
  /**
   * @param door null if the list names none
   * @param open whether it still gets picks
   */
  public record DeliveryView(
      String delivery,
      LocalDate date,
      @Nullable String door,
      @Nullable LocalDateTime due,
      boolean open,
      List<DeliveryLine> lines) {
    public int columns() {
      return lines.stream().mapToInt(DeliveryLine::columns).sum();
    }

    public int left() {
      return lines.stream().mapToInt(line -> Math.max(0, line.columns() - line.picked())).sum();
    }

    public int missing() {
      return lines.stream().mapToInt(DeliveryLine::missing).sum();
    }
  }

  /**
   * @param missing the columns that no pick covers
   * @param withheld of these, those that are in stock but held, expired, or behind such stock
   * @param promised of these, those that go to deliveries that are due earlier
   */
  public record DeliveryLine(
      String product,
      @Nullable String batch,
      int columns,
      int picked,
      List<Pick> picks,
      int missing,
      int withheld,
      int promised) {}

  public record Pick(String stack, int columns, @Nullable String batch) {}

  /**
   * @param withheld the columns that holds and expiry keep in stock
   */
  public record PickOrder(List<Pick> picks, int withheld) {}

  @Inject Books books;
  @Inject Events events;

  /**
   * @param date which of the number's loads, or null for the one whose turn it is
   */
  public DeliveryView of(Site site, String typed, @Nullable LocalDate date) {
    Book book = books.of(site);
    Floor floor = books.floor(site);
    String code = Codes.value(StackColumn.DELIVERY, typed);
    DeliveryList listed = floor.lists().deliveries();
    Delivery delivery =
        listed
            .find(code, requireNonNullElse(date, floor.today()), book.dispatch())
            .or(() -> booked(site, code))
            .orElseThrow(() -> new MissingException(listed.unknown(code, floor.today())));
    if (date != null && !date.equals(delivery.date())) {
      throw new MissingException(FlowRefusal.NO_DELIVERY_THEN.message(delivery.code(), date));
    }
    Set<String> products = delivery.lines().stream().map(Demand::product).collect(toSet());
    return view(site, book, delivery, PickLists.of(book, floor, delivery, products::contains));
  }

  /** One that the list does not have is all that was shipped under its number. */
  private Optional<Delivery> booked(Site site, String code) {
    List<Recorded> own = events.mentioning(site, Mention.DELIVERY.of(code));
    return own.stream()
        .map(Recorded::event)
        .findFirst()
        .map(
            first ->
                new Delivery(
                    first.delivery(),
                    first.day(site.zone()),
                    "",
                    null,
                    Dispatch.replayed(own, line -> true)));
  }

  /** Where a shipment without a delivery would take a product from, or one of its batches. */
  public PickOrder order(Site site, String product, @Nullable String batch) {
    Book book = books.of(site);
    Floor floor = books.floor(site);
    Demand all =
        new Demand(
            new Codes(book, floor).product(product, null),
            Column.LARGEST_QUANTITY,
            Batch.of(Codes.batch(batch)));
    DeliveryLine line =
        line(
            new PickLists(book, floor)
                .next(new Delivery("", floor.today(), "", null, List.of(all)), any -> true)
                .get(0));
    return new PickOrder(line.picks(), line.withheld());
  }

  /** The earliest due first. */
  public List<DeliveryView> on(Site site, LocalDate date) {
    Book book = books.of(site);
    Floor floor = books.floor(site);
    DeliveryList listed = floor.lists().deliveries();
    Set<Delivery> wanted = new HashSet<>(listed.on(date));
    Map<Delivery, List<PickLists.Picking>> lines = new HashMap<>();
    PickLists lists = new PickLists(book, floor);
    for (Delivery each : listed.open(floor.today())) {
      if (!wanted.isEmpty()) {
        lines.put(each, lists.next(each, product -> true));
        wanted.remove(each);
      }
    }
    return listed.on(date).stream()
        .map(each -> view(site, book, each, lines.getOrDefault(each, List.of())))
        .toList();
  }

  private DeliveryView view(Site site, Book book, Delivery delivery, List<PickLists.Picking> open) {
    List<DeliveryLine> lines =
        open.isEmpty()
            ? lapsed(site, book, delivery)
            : open.stream().map(Deliveries::line).toList();
    return new DeliveryView(
        delivery.code(),
        delivery.date(),
        StringUtils.stripToNull(delivery.door()),
        delivery.due(),
        open.stream().anyMatch(each -> each.left() > 0),
        lines);
  }

  private static DeliveryLine line(PickLists.Picking each) {
    return new DeliveryLine(
        each.line().product(),
        StringUtils.stripToNull(each.line().batch().code()),
        each.line().columns(),
        each.picked(),
        each.picks().stream()
            .map(
                fetch ->
                    new Pick(
                        fetch.place().toString(),
                        fetch.columns(),
                        StringUtils.stripToNull(fetch.batch())))
            .toList(),
        each.missing(),
        each.withheld(),
        each.promised());
  }

  private List<DeliveryLine> lapsed(Site site, Book book, Delivery delivery) {
    DeliveryList listed = books.floor(site).lists().deliveries();
    LocalDate load = book.dispatch().load(delivery, listed);
    int[] picked =
        PickLists.picked(
            delivery.lines(),
            listed.loads(delivery.code()).isEmpty()
                ? delivery.lines()
                : book.dispatch()
                    .remembered(delivery, listed)
                    .orElseGet(
                        () ->
                            Dispatch.replayed(
                                events.mentioning(site, Mention.DELIVERY.of(delivery.code())),
                                line -> Objects.equals(line.load(), load))));
    return IntStream.range(0, picked.length)
        .mapToObj(
            i ->
                line(
                    new PickLists.Picking(
                        delivery, delivery.lines().get(i), picked[i], List.of(), 0, 0)))
        .toList();
  }
}
