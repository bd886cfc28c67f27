package io.stackyard.stacks.operation.floor;

import io.stackyard.message.Message;
import io.stackyard.operation.MissingException;
import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.Command;
import io.stackyard.stacks.book.HoldOrder;
import io.stackyard.stacks.book.Parcel;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.FlowRefusal;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.stacks.operation.books.BookChange;
import io.stackyard.stacks.operation.books.Books;
import io.stackyard.stacks.operation.books.Codes;
import io.stackyard.stacks.operation.books.StackDetail;
import io.stackyard.stacks.operation.plans.PlanUpkeep;
import io.stackyard.store.Detail;
import io.stackyard.store.DetailName;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import io.stackyard.tables.RowParser;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts stock on hold and lifts the holds. The plan in force is repaired around them. */
@ApplicationScoped
public class Holds {
  public static final String HELD = "hold";
  public static final String LIFTED = "lift-hold";

  /** The reason of a hold that keeps the pick lists away from a place, and raises an alert. */
  public static final String UNREACHABLE = "A driver cannot reach it";

  /**
   * A batch, a stack, or a batch in a stack.
   *
   * @param product without one, a batch is held for every product that has it
   * @param stack a stack, a top such as {@code A+B}, or {@code side}
   */
  public record HoldRequest(
      @Nullable String product, @Nullable String batch, @Nullable String stack, String reason) {}

  /** A hold in force. What it does not name is empty. */
  public record PlacedHold(long id, String product, String batch, String stack, String reason) {
    public static PlacedHold of(HoldOrder hold) {
      return new PlacedHold(
          hold.id(),
          hold.product(),
          hold.batch(),
          Objects.toString(hold.place(), ""),
          hold.reason());
    }
  }

  @Inject SiteStore store;
  @Inject Books books;
  @Inject BatchCodes batches;
  @Inject PlanUpkeep upkeep;

  /** The oldest first. */
  public List<PlacedHold> of(Site site) {
    return books.of(site).holds().all().stream().map(PlacedHold::of).toList();
  }

  /** The same request again gives the same hold. */
  public PlacedHold place(Site site, String actor, HoldRequest request) {
    return place(site, actor, request, false);
  }

  /**
   * @param ahead whether a batch that the site does not know yet is meant
   */
  public PlacedHold place(Site site, String actor, HoldRequest request, boolean ahead) {
    return store.locked(
        site.id(),
        now -> {
          HoldOrder wanted = resolved(now, request, ahead);
          book(
              now,
              actor,
              HELD,
              new Command.PlaceHold(wanted),
              book -> inForce(book, wanted::repeats).orElseThrow());
          return PlacedHold.of(
              inForce(books.of(store.get(site.id())), wanted::repeats).orElseThrow());
        });
  }

  /** Lifting a hold again changes nothing. */
  public void lift(Site site, String actor, long id) {
    store.locked(
        site.id(),
        now -> {
          if (id < 1 || id > books.of(now).holds().lastId()) {
            throw new MissingException(StackRefusal.NO_SUCH_HOLD.message(id));
          }
          inForce(books.of(now), hold -> hold.id() == id)
              .ifPresent(hold -> book(now, actor, LIFTED, new Command.LiftHold(id), book -> hold));
          return now;
        });
  }

  private static Optional<HoldOrder> inForce(Book book, Predicate<HoldOrder> wanted) {
    return book.holds().all().stream().filter(wanted).findFirst();
  }

  /**
   * @param subject gives the hold that the entry is about, from the book after the command
   */
  private void book(
      Site site, String actor, String action, Command command, Function<Book, HoldOrder> subject) {
    store.change(
        site.id(),
        actor,
        action,
        change -> {
          BookChange book = books.open(change);
          if (book.submit(command).isEmpty()) {
            return;
          }
          PlacedHold hold = PlacedHold.of(subject.apply(book.book()));
          change.note(StackDetail.HOLD, hold.id());
          Stream.<Map.Entry<DetailName, String>>of(
                  Map.entry(StackDetail.PRODUCT, hold.product()),
                  Map.entry(StackDetail.BATCH, hold.batch()),
                  Map.entry(StackDetail.STACK, hold.stack()),
                  Map.entry(Detail.REASON, hold.reason()))
              .filter(note -> !note.getValue().isEmpty())
              .forEach(note -> change.note(note.getKey(), note.getValue()));
          book.close();
          change.then(entry -> upkeep.follow(site, entry));
        });
  }

  /** With every name as the site spells it. */
  private HoldOrder resolved(Site site, HoldRequest request, boolean ahead) {
    String reason = RowParser.text(StackColumn.REASON.spelling(), request.reason());
    String product = RowParser.text(StackColumn.PRODUCT.spelling(), request.product());
    String batch = RowParser.text(StackColumn.BATCH.spelling(), request.batch());
    String stack = RowParser.text(StackColumn.STACK.spelling(), request.stack());
    if (batch.isEmpty() && stack.isEmpty()) {
      throw new BadInputException(StackRefusal.HOLD_WITHOUT_SUBJECT.message());
    } else if (reason.isEmpty()) {
      throw new BadInputException(StackRefusal.HOLD_WITHOUT_REASON.message());
    }
    if (!batch.isEmpty()) {
      List<Goods> known = batches.find(site, batch);
      if (known.isEmpty() && stack.isEmpty() && ahead) {
        Codes codes = new Codes(books.of(site), books.floor(site));
        return new HoldOrder(
            0,
            product.isEmpty() ? "" : codes.product(product, null),
            Codes.batch(batch),
            null,
            reason,
            null);
      } else if (known.isEmpty()) {
        Message unknown = batches.unknown(site, batch);
        throw new BadInputException(
            stack.isEmpty() ? unknown.then(FlowRefusal.HOLD_AHEAD.message()) : unknown);
      }
      batch = known.get(0).batch();
      product =
          among(
              product,
              known.stream().map(Goods::product).distinct().toList(),
              StackRefusal.BATCH.message(Names.quote(batch)));
    }
    if (stack.isEmpty()) {
      return new HoldOrder(0, product, batch, null, reason, null);
    }
    Book book = books.of(site);
    Location place = new Codes(book, books.floor(site)).place(stack);
    String code = batch;
    List<String> there =
        book.piles().at(place).parcels().stream()
            .filter(parcel -> code.isEmpty() || Batch.same(code, parcel.batch().code()))
            .map(Parcel::product)
            .distinct()
            .toList();
    if (there.isEmpty()) {
      throw new BadInputException(
          code.isEmpty()
              ? StackRefusal.HOLD_ON_EMPTY_STACK.message(place)
              : StackRefusal.BATCH_NOT_THERE.message(place, Names.quote(code)));
    }
    return new HoldOrder(0, among(product, there, place), batch, place, reason, null);
  }

  private static String among(String typed, Collection<String> products, Object where) {
    return typed.isEmpty()
        ? ""
        : Names.match(typed, products)
            .orElseThrow(
                () ->
                    new BadInputException(
                        StackRefusal.PRODUCT_NOT_THERE.message(
                            where, String.join(", ", products), Names.quote(typed))));
  }
}
