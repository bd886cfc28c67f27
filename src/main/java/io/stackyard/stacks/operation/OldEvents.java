package io.stackyard.stacks.operation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.stackyard.catalog.Json;
import io.stackyard.operation.Imports;
import io.stackyard.operation.Releases;
import io.stackyard.stacks.book.Command;
import io.stackyard.stacks.book.Deviation;
import io.stackyard.stacks.book.Event;
import io.stackyard.stacks.book.Line;
import io.stackyard.stacks.book.Posting;
import io.stackyard.stacks.catalog.BatchMapping;
import io.stackyard.stacks.catalog.StackColumn;
import io.stackyard.stacks.catalog.StackTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.operation.books.StackDetail;
import io.stackyard.stacks.operation.floor.Bookings;
import io.stackyard.store.Detail;
import io.stackyard.store.DetailName;
import io.stackyard.store.Entry;
import io.stackyard.store.Movement;
import io.stackyard.store.OldRecord;
import io.stackyard.tables.Origin;
import io.stackyard.tables.Row;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * The events that an entry of a release before 1.2.0 stands for. Such an entry has movements, notes
 * and a change of the table {@code stock}, of which none is the whole fact.
 */
record OldEvents(
    OldRecord.Step step, LongFunction<OldRecord.Step> earlier, LongFunction<LocalDate> dateOfRun) {
  private static final int STACK = StackTables.STOCK.indexOf(StackColumn.STACK);
  private static final int PRODUCT = StackTables.STOCK.indexOf(StackColumn.PRODUCT);

  List<? extends Event> all() {
    Entry entry = step.entry();
    if (entry.action().equals(Bookings.REVERSAL)) {
      long undone = Long.parseLong(entry.noted(StackDetail.ENTRY));
      return new OldEvents(earlier.apply(undone), earlier, dateOfRun)
          .bookings().stream()
              .map(
                  booking ->
                      new Event.Reversal(
                          entry.at(),
                          undone,
                          booking,
                          booking.postings().stream().map(Posting::inverse).toList(),
                          0,
                          List.of()))
              .toList();
    } else if (entry.action().equals(Releases.RELEASED)
        || entry.action().equals(Releases.REPAIRED)) {
      long run = requireNonNull(entry.runId());
      return List.of(
          new Event.Planned(
              entry.at(),
              dateOfRun.apply(run),
              run,
              null,
              Map.of(),
              names(StackDetail.PRODUCTS),
              names(StackDetail.STACKS)));
    }
    List<Event.Booking> bookings = bookings();
    boolean imported = entry.action().equals(Imports.IMPORTED);
    if (bookings.isEmpty()
        && (!step.movements().isEmpty()
            || (imported && !entry.noted(StackDetail.COUNTED).isEmpty()))) {
      List<Posting> postings = postings(step.movements(), true);
      return List.of(
          new Event.Stocktake(
              entry.at(),
              imported ? Command.Basis.UNDATED : Command.Basis.EDITED,
              postings,
              postings,
              List.of(),
              List.of()));
    }
    return bookings;
  }

  private List<Event.Booking> bookings() {
    Entry entry = step.entry();
    List<Movement> moved = step.movements();
    if (moved.isEmpty() && entry.noted(StackDetail.PRODUCT).isEmpty()) {
      return List.of();
    }
    return switch (entry.action()) {
      case Bookings.PUT_AWAY -> loads();
      case Bookings.SHIPMENT ->
          List.of(
              new Event.Shipment(
                  entry.at(),
                  line(place(StackDetail.STACK).orElse(null), null, -sum(moved)),
                  postings(moved, false),
                  null));
      case Bookings.MOVE ->
          List.of(
              new Event.Move(
                  entry.at(),
                  line(
                      place(Detail.FROM).orElseGet(() -> place(0)),
                      place(Detail.TO).orElseGet(() -> place(moved.size() - 1)),
                      Math.abs(moved.isEmpty() ? 0 : moved.get(0).columns())),
                  postings(moved, false)));
      case Bookings.COUNT -> {
        Location place = place(StackDetail.STACK).orElseGet(() -> place(0));
        yield List.of(
            new Event.Count(
                entry.at(),
                line(null, place, columnsAfter(place)),
                postings(moved, true),
                postings(moved, true)));
      }
      default -> List.of();
    };
  }

  /** One entry could confirm many stacks. Each with its tops is a load. */
  private List<Event.Booking> loads() {
    Entry entry = step.entry();
    List<List<Movement>> loads = new ArrayList<>();
    for (Movement each : step.movements()) {
      Movement first = loads.isEmpty() ? null : loads.get(loads.size() - 1).get(0);
      if (first == null
          || !first.product().equals(each.product())
          || !(first.place().equals(each.place()) || Location.of(each.place()).isTop())) {
        loads.add(new ArrayList<>());
      }
      loads.get(loads.size() - 1).add(each);
    }
    long run = requireNonNullElse(entry.runId(), 0L);
    LocalDate date = run == 0 ? LocalDate.parse(entry.noted(Detail.DATE)) : dateOfRun.apply(run);
    Deviation deviation = EnumUtils.getEnum(Deviation.class, entry.noted(StackDetail.DEVIATION));
    return loads.stream()
        .<Event.Booking>map(
            moved -> {
              Location place = place(StackDetail.STACK).orElse(Location.of(moved.get(0).place()));
              String product = moved.get(0).product();
              Event.Share share =
                  new Event.Share(
                      Goods.of(product),
                      place.toString(),
                      deviation == null ? sum(moved) : 0,
                      List.of());
              return new Event.PutAway(
                  entry.at(),
                  new Line(product, null, place, entry.noted(StackDetail.BATCH), sum(moved)),
                  date,
                  run,
                  postings(moved, false),
                  share,
                  deviation,
                  false);
            })
        .toList();
  }

  /** Release 1.0.0 noted no line, so there the movements tell. */
  private Line line(@Nullable Location from, @Nullable Location to, int columns) {
    Entry entry = step.entry();
    String product = entry.noted(StackDetail.PRODUCT);
    return new Line(
        product.isEmpty() ? step.movements().get(step.movements().size() - 1).product() : product,
        from,
        to,
        entry.noted(StackDetail.BATCH),
        NumberUtils.toInt(entry.noted(StackDetail.COLUMNS), columns));
  }

  private List<Posting> postings(List<Movement> movements, boolean counted) {
    return movements.stream()
        .map(
            moved -> {
              Location place = Location.of(moved.place());
              return new Posting(
                  place,
                  columnsAfter(place),
                  moved.product(),
                  layer(moved).withColumns(moved.columns()),
                  "",
                  counted);
            })
        .toList();
  }

  /** With the age, the expiry date and the mark that the table had for them, where they stood. */
  private Layer layer(Movement moved) {
    List<List<String>> rows = moved.columns() < 0 ? step.before() : step.after();
    Layer layer =
        new Layer(
            Batch.of(moved.batch()),
            0,
            LocalDate.ofInstant(step.entry().at(), ZoneOffset.UTC),
            0,
            false);
    for (int i = 0; i < rows.size(); i++) {
      List<String> cells = rows.get(i);
      if (cells.get(PRODUCT).equals(moved.product())
          && Location.of(cells.get(STACK)).equals(Location.of(moved.place()))) {
        Row row = new Row(Origin.of(StackTables.STOCK), i, cells);
        if (row.text(StackColumn.BATCH).equals(moved.batch())) {
          layer = WarehouseMapping.layer(row, i, BatchMapping.batch(row));
        }
      }
    }
    return layer;
  }

  private int columnsAfter(Location place) {
    int columns = StackTables.STOCK.indexOf(StackColumn.COLUMNS);
    return step.after().stream()
        .filter(
            cells ->
                cells.get(STACK).contains(place.stack())
                    && Location.of(cells.get(STACK)).equals(place))
        .mapToInt(cells -> Integer.parseInt(cells.get(columns)))
        .sum();
  }

  private Optional<Location> place(DetailName name) {
    return Optional.of(step.entry().noted(name)).filter(text -> !text.isEmpty()).map(Location::of);
  }

  private Location place(int movement) {
    return Location.of(step.movements().get(movement).place());
  }

  private List<String> names(StackDetail detail) {
    String json = step.entry().noted(detail);
    return json.isEmpty() ? List.of() : List.of(Json.read(json, String[].class));
  }

  private static int sum(List<Movement> movements) {
    return movements.stream().mapToInt(Movement::columns).sum();
  }
}
