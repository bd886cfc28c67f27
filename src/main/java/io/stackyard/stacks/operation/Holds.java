package io.stackyard.stacks.operation;

import io.stackyard.operation.Edits;
import io.stackyard.operation.MissingException;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.store.Detail;
import io.stackyard.store.DetailName;
import io.stackyard.store.Journal;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Names;
import io.stackyard.tables.Row;
import io.stackyard.tables.RowParser;
import io.stackyard.tables.Table;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts stock on hold and lifts the holds. The plan in force is repaired around them. */
@ApplicationScoped
public class Holds {
  public static final String HELD = "hold";
  public static final String LIFTED = "lift-hold";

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
    private static PlacedHold of(Row row) {
      return new PlacedHold(
          row.whole(StackColumn.HOLD),
          row.text(StackColumn.PRODUCT),
          row.text(StackColumn.BATCH),
          row.text(StackColumn.STACK),
          row.text(StackColumn.REASON));
    }

    private List<String> cells() {
      return List.of(Long.toString(id), product, batch, stack, reason);
    }

    private boolean repeats(PlacedHold other) {
      return equals(new PlacedHold(id, other.product, other.batch, other.stack, other.reason));
    }
  }

  @Inject SiteStore store;
  @Inject SiteViews views;
  @Inject Bookings bookings;
  @Inject Recalls recalls;
  @Inject Journal journal;
  @Inject Edits edits;

  /** The oldest first. */
  public List<PlacedHold> of(Site site) {
    return views.tables(site, List.of(StackTables.HOLDS)).rows(StackTables.HOLDS).stream()
        .map(PlacedHold::of)
        .toList();
  }

  /** The same request again gives the same hold. */
  public PlacedHold place(Site site, String actor, HoldRequest request) {
    return store.locked(
        site.id(),
        now -> {
          List<PlacedHold> all = of(now);
          // The journal only grows, so the id of a lifted hold never returns.
          long id =
              1
                  + Math.max(
                      journal.latest(now).id(),
                      all.stream().mapToLong(PlacedHold::id).max().orElse(0));
          PlacedHold hold = resolved(now, id, request);
          Optional<PlacedHold> same = all.stream().filter(hold::repeats).findFirst();
          if (same.isEmpty()) {
            save(now, actor, HELD, hold, Stream.concat(all.stream(), Stream.of(hold)).toList());
          }
          return same.orElse(hold);
        });
  }

  /** Lifting a hold again changes nothing. */
  public void lift(Site site, String actor, long id) {
    store.locked(
        site.id(),
        now -> {
          List<PlacedHold> all = of(now);
          Optional<PlacedHold> hold = all.stream().filter(each -> each.id() == id).findFirst();
          if (hold.isEmpty() && journal.find(now, LIFTED + "/" + id).isEmpty()) {
            throw new MissingException(StackRefusal.NO_SUCH_HOLD.message(id));
          }
          hold.ifPresent(
              lifted ->
                  save(
                      now,
                      actor,
                      LIFTED,
                      lifted,
                      all.stream().filter(each -> each.id() != id).toList()));
          return hold;
        });
  }

  private void save(Site site, String actor, String action, PlacedHold hold, List<PlacedHold> all) {
    edits.edit(
        site,
        actor,
        action,
        (change, tables) -> {
          change.refer(action + "/" + hold.id());
          change.note(StackDetail.HOLD, hold.id());
          Stream.<Map.Entry<DetailName, String>>of(
                  Map.entry(StackDetail.PRODUCT, hold.product()),
                  Map.entry(StackDetail.BATCH, hold.batch()),
                  Map.entry(StackDetail.STACK, hold.stack()),
                  Map.entry(Detail.REASON, hold.reason()))
              .filter(note -> !note.getValue().isEmpty())
              .forEach(note -> change.note(note.getKey(), note.getValue()));
          return all.isEmpty()
              ? tables.without(StackTables.HOLDS)
              : tables.with(
                  Table.of(StackTables.HOLDS, all.stream().map(PlacedHold::cells).toList()));
        });
  }

  /** With every name as the site spells it. */
  private PlacedHold resolved(Site site, long id, HoldRequest request) {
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
      batch =
          recalls
              .spelt(site, batch)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          recalls.unknown(site, String.valueOf(request.batch()))));
      product =
          among(
              product,
              recalls.products(site, batch),
              StackRefusal.BATCH.message(Names.quote(batch)));
    }
    if (!stack.isEmpty()) {
      WorkingStock stock = bookings.stock(site);
      Place place = stock.place(stack);
      String code = batch;
      stack = stock.name(place);
      List<String> there =
          stock.stock().lots().stream()
              .filter(
                  lot ->
                      lot.place().equals(place) && (code.isEmpty() || lot.batches().contains(code)))
              .map(Lot::product)
              .distinct()
              .toList();
      if (there.isEmpty()) {
        throw new BadInputException(
            code.isEmpty()
                ? StackRefusal.HOLD_ON_EMPTY_STACK.message(stack)
                : StackRefusal.BATCH_NOT_THERE.message(stack, Names.quote(code)));
      }
      product = among(product, there, stack);
    }
    return new PlacedHold(id, product, batch, stack, reason);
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
