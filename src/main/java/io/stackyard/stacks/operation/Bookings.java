package io.stackyard.stacks.operation;

import io.stackyard.operation.ConflictException;
import io.stackyard.operation.Refusal;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.model.Demand;
import io.stackyard.stacks.model.StackRefusal;
import io.stackyard.store.Change;
import io.stackyard.store.DetailName;
import io.stackyard.store.Entry;
import io.stackyard.store.Journal;
import io.stackyard.store.Site;
import io.stackyard.store.SiteStore;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.Column;
import io.stackyard.tables.Names;
import io.stackyard.tables.ReadOptions;
import io.stackyard.tables.RowParser;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What all bookings share. A booking states its movements on the {@link WorkingStock}, under the
 * site's lock. They go to the ledger, the table {@code stock} follows, and so does the plan in
 * force.
 */
@ApplicationScoped
public class Bookings {
  public static final String PUT_AWAY = "put-away";
  public static final String SHIPMENT = "shipment";
  public static final String MOVE = "move";
  public static final String COUNT = "count";
  public static final String REVERSAL = "reversal";

  private static final int LONGEST_REFERENCE = 200;

  @Inject SiteStore store;
  @Inject SiteViews views;
  @Inject Journal journal;
  @Inject PlanUpkeep upkeep;

  /** Empty if the work changed nothing. */
  Optional<Entry> book(
      Site site, String actor, String action, BiConsumer<Change, WorkingStock> work) {
    return store.change(
        site.id(),
        actor,
        action,
        change -> {
          WorkingStock stock = stock(change.site());
          work.accept(change, stock);
          if (!stock.movements().isEmpty()) {
            stock.movements().forEach(change::book);
            change.put(stock.table());
            change.then(
                entry ->
                    upkeep.mend(store.get(site.id()), stock.stock(), entry, stock.disturbances()));
          }
        });
  }

  WorkingStock stock(Site site) {
    return new WorkingStock(views.warehouse(site), views.stock(site));
  }

  /**
   * Notes what a booking is about, unless it repeats an earlier one. One reference may cover
   * several lines, as a delivery note does. A line is told by its product and its places.
   *
   * @param reference a blank one is none
   * @return the earlier entry for the same reference and line. Nothing is noted then.
   * @throws ConflictException if that entry has other columns
   */
  Optional<Entry> repeated(Change change, @Nullable String reference, Line line) {
    if (reference != null && !reference.isBlank()) {
      String request = change.action() + "/" + checked(reference);
      Optional<Entry> earlier =
          journal.findAll(change.site(), request).stream()
              .filter(entry -> isOf(entry, line))
              .findFirst();
      if (earlier.isPresent()) {
        requireSameColumns(earlier.get(), reference, line);
        return earlier;
      }
      change.refer(request);
    }
    change.note(StackDetail.PRODUCT, line.product());
    line.places().forEach(change::note);
    change.note(StackDetail.COLUMNS, line.columns());
    return Optional.empty();
  }

  /** The reference that the sender of a booking gave. */
  static @Nullable String reference(Entry booking) {
    String request = booking.reference();
    return request == null ? null : request.substring(booking.action().length() + 1);
  }

  /** One line of a request, with the places that it names. */
  record Line(String product, Map<DetailName, String> places, int columns) {
    /** Two batches in one stack are two lines. */
    static Line at(String place, Demand load) {
      Map<DetailName, String> places = new LinkedHashMap<>(Map.of(StackDetail.STACK, place));
      if (!load.batch().code().isEmpty()) {
        places.put(StackDetail.BATCH, load.batch().code());
      }
      return new Line(load.product(), places, load.columns());
    }
  }

  private boolean isOf(Entry entry, Line line) {
    if (entry.noted(StackDetail.PRODUCT).isEmpty()) {
      // Release 1.0.0 noted no lines, so its movements tell the product.
      List<Journal.Booking> booked = journal.ledgerOfEntries(List.of(entry.id()));
      return booked.isEmpty()
          || booked.stream().anyMatch(each -> each.movement().product().equals(line.product()));
    }
    return entry.noted(StackDetail.PRODUCT).equals(line.product())
        && line.places().entrySet().stream()
            .allMatch(place -> entry.noted(place.getKey()).equals(place.getValue()));
  }

  private static void requireSameColumns(Entry earlier, String reference, Line line) {
    String columns = earlier.noted(StackDetail.COLUMNS);
    if (!columns.isEmpty() && Integer.parseInt(columns) != line.columns()) {
      throw new ConflictException(
          StackRefusal.REFERENCE_USED.message(
              Names.quote(reference), columns, line.product(), line.columns(), earlier.id()));
    }
  }

  private static String checked(String reference) {
    if (reference.length() > LONGEST_REFERENCE) {
      throw new BadInputException(Refusal.LONG_REFERENCE.message(LONGEST_REFERENCE));
    }
    return value(StackColumn.REFERENCE, reference);
  }

  /** A text under the rules for the cells of a file. */
  static String value(StackColumn column, String typed) {
    return RowParser.cell(Column.text(column), typed, ReadOptions.DEFAULT);
  }

  static void requireColumns(int columns, int least) {
    if (columns < least || columns > Column.LARGEST_QUANTITY) {
      throw new BadInputException(
          StackRefusal.COLUMNS_OUT_OF_RANGE.message(least, Column.LARGEST_QUANTITY, columns));
    }
  }
}
