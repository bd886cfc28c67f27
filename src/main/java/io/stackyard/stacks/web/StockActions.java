package io.stackyard.stacks.web;

import static java.util.stream.Collectors.joining;

import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Recorded;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.DayRecords;
import io.stackyard.stacks.operation.books.Events;
import io.stackyard.stacks.operation.books.SiteViews;
import io.stackyard.stacks.operation.floor.BatchCodes;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.stacks.operation.floor.Cargo;
import io.stackyard.stacks.operation.floor.Corrections;
import io.stackyard.stacks.operation.floor.Receipt;
import io.stackyard.stacks.operation.floor.Reversals;
import io.stackyard.stacks.operation.floor.Sender;
import io.stackyard.stacks.operation.outbound.FeedEvent;
import io.stackyard.store.Role;
import io.stackyard.store.Site;
import io.stackyard.tables.BadInputException;
import io.stackyard.web.Answer;
import io.stackyard.web.Texts;
import io.stackyard.web.Visit;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Moves, returns, write-offs and corrections from the Stock page, and their undoing. */
@Named
@RequestScoped
public class StockActions {
  private static final int SHIPMENTS_OFFERED = 50;
  private static final int BOOKINGS_OFFERED = 3;

  /** A booking to choose. */
  public record Choice(long entry, String words) {}

  @Inject Visit visit;
  @Inject Answer answer;
  @Inject Texts texts;
  @Inject Books books;
  @Inject SiteViews views;
  @Inject BatchCodes batches;
  @Inject DayRecords days;
  @Inject Events events;
  @Inject Bookings bookings;
  @Inject Corrections corrections;
  @Inject Reversals reversals;

  private final String token = UUID.randomUUID().toString();

  /** Makes a form that is sent twice count once. */
  public String getToken() {
    return token;
  }

  public boolean hasPallets() {
    return !books.of(visit.site()).piles().byPallet().isEmpty();
  }

  public boolean hasBatches() {
    return batches.inUse(visit.site());
  }

  public boolean hasDeliveries() {
    return !views.deliveries(visit.site()).isEmpty()
        || !books.of(visit.site()).dispatch().byKey().isEmpty();
  }

  public void move() {
    done(
        bookings.move(
            visit.site(),
            sender(visit.operator()),
            cargo(),
            visit.parameter("from"),
            visit.parameter("to")));
  }

  public void takeBack() {
    done(
        bookings.takeBack(
            visit.site(),
            sender(visit.operator()),
            cargo(),
            visit.parameter("to"),
            visit.parameter("delivery")));
  }

  public void writeOff() {
    done(
        bookings.writeOff(
            visit.site(),
            sender(visit.manager()),
            cargo(),
            visit.parameter("from"),
            visit.parameter("reason")));
  }

  public void correct() {
    Integer columns = columns();
    if (columns == null) {
      throw new BadInputException(texts.refusal("stock.book.noColumns", ""));
    }
    done(
        corrections.correct(
            visit.site(),
            sender(visit.operator()),
            NumberUtils.toLong(visit.parameter("entry").strip()),
            columns,
            visit.parameter("pallet"),
            visit.parameter("to")));
  }

  public void undo() {
    done(
        reversals.reverse(
            visit.site(), sender(visit.operator()), NumberUtils.toLong(visit.parameter("value"))));
  }

  private Sender sender(String actor) {
    return new Sender(actor, visit.parameter("token"), null, visit.may(Role.MANAGER.word()));
  }

  private Cargo cargo() {
    return new Cargo(
        visit.parameter("product"), columns(), visit.parameter("batch"), visit.parameter("pallet"));
  }

  private @Nullable Integer columns() {
    String typed = visit.parameter("columns").strip();
    if (!typed.matches("\\d{0,9}")) {
      throw new BadInputException(texts.refusal("stock.book.noColumns", typed));
    }
    return typed.isEmpty() ? null : Integer.valueOf(typed);
  }

  private void done(Receipt receipt) {
    answer.tell(
        receipt.repeated() ? "stock.book.repeated" : "stock.book.done",
        Long.toString(receipt.entry().id()),
        words(receipt.event()));
    answer.reload();
  }

  private static String words(Event event) {
    return FeedEvent.Moved.of(event.carried()).stream()
        .map(
            each ->
                each.place()
                    + " "
                    + (each.columns() > 0 ? "+" : "−")
                    + Math.abs(each.columns())
                    + " "
                    + new Goods(each.product(), Objects.toString(each.batch(), "")).label())
        .collect(joining(", "));
  }

  /** Today's last ones. The journal has the entries of all others. */
  public List<Choice> shipments() {
    List<Recorded> all =
        Recorded.standing(days.of(visit.site(), visit.today()).events()).stream()
            .filter(each -> each.event() instanceof Event.Shipment)
            .toList();
    return all.subList(Math.max(0, all.size() - SHIPMENTS_OFFERED), all.size()).stream()
        .map(
            each ->
                new Choice(
                    each.entry(), (each.event().delivery() + " " + words(each.event())).strip()))
        .toList();
  }

  /** The user's last bookings of today, the newest first. */
  public List<Choice> own() {
    Site site = visit.site();
    return reversals
        .lastBy(site, visit.user(), site.startOf(visit.today()), BOOKINGS_OFFERED)
        .stream()
        .map(
            entry ->
                new Choice(
                    entry.id(),
                    texts.of("journal." + entry.action())
                        + ": "
                        + words(events.ofEntries(site, List.of(entry.id())).get(0).event())))
        .toList();
  }
}
