package io.stackyard.stacks.catalog;

import io.stackyard.stacks.book.Book;
import io.stackyard.stacks.book.HoldOrder;
import io.stackyard.stacks.book.Parcel;
import io.stackyard.stacks.book.Sighting;
import io.stackyard.stacks.model.Batch;
import io.stackyard.stacks.model.Goods;
import io.stackyard.stacks.model.Layer;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Location;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Pallets;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.StockLine;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Row;
import io.stackyard.tables.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Between the book and the tables {@code stock} and {@code holds}, which are views of it. */
public final class BookMapping {
  private BookMapping() {}

  /** The oldest first. A place that has pallets with codes gives a row for each. */
  public static Table stock(Book book, Layout layout) {
    List<List<String>> rows = new ArrayList<>();
    Map<List<Object>, Iterator<Parcel>> aside = new HashMap<>();
    for (Lot lot : new Stock(book.piles().lots(layout)).lots()) {
      Place place = lot.place();
      Supplier<Stream<Parcel>> own =
          () ->
              book.piles().at(layout.location(place)).parcels().stream()
                  .filter(parcel -> parcel.product().equals(lot.product()));
      if (place.isSide()) {
        // There, each parcel is a lot.
        Parcel parcel =
            aside
                .computeIfAbsent(
                    List.of(place, lot.product()),
                    unseen ->
                        own.get()
                            .sorted(Comparator.comparing(Parcel::layer, Layer.OLDEST_FIRST))
                            .iterator())
                .next();
        rows.add(
            WarehouseMapping.cells(
                new StockLine(place, lot.product(), parcel.layer(), 0), parcel.pallet(), layout));
      } else if (own.get().allMatch(parcel -> parcel.pallet().isEmpty())) {
        StockLine.of(lot).forEach(line -> rows.add(WarehouseMapping.cells(line, "", layout)));
      } else {
        int turn = 0;
        for (Parcel parcel : own.get().toList()) {
          rows.add(
              WarehouseMapping.cells(
                  new StockLine(place, lot.product(), parcel.layer(), ++turn),
                  parcel.pallet(),
                  layout));
        }
      }
    }
    return Table.of(StackTables.STOCK, rows);
  }

  /** The stock as a planner needs it, to which single pallets are of no use. */
  public static Table lots(Book book, Layout layout) {
    return WarehouseMapping.table(new Stock(book.piles().lots(layout)).lots(), layout);
  }

  public static Table holds(Book book) {
    return Table.of(
        StackTables.HOLDS,
        book.holds().all().stream()
            .map(
                hold ->
                    List.of(
                        Long.toString(hold.id()),
                        hold.product(),
                        hold.batch(),
                        Objects.toString(hold.place(), ""),
                        hold.reason()))
            .toList());
  }

  /** The tables, with the views of this book. */
  public static DataSet with(DataSet tables, Book book, Layout layout) {
    DataSet stocked = tables.with(stock(book, layout));
    return book.holds().all().isEmpty()
        ? stocked.without(StackTables.HOLDS)
        : stocked.with(holds(book));
  }

  public static List<Sighting> sightings(DataSet tables) {
    List<Row> rows = tables.rows(StackTables.STOCK);
    Map<Goods, Batch> batches = BatchMapping.batches(rows);
    List<Sighting> all = new ArrayList<>();
    for (Row row : rows) {
      Layer layer =
          WarehouseMapping.layer(
              row,
              all.size(),
              batches.getOrDefault(BatchMapping.goods(row), BatchMapping.batch(row)));
      all.add(
          new Sighting(
              Location.of(row.text(StackColumn.STACK)),
              row.text(StackColumn.PRODUCT),
              layer,
              !row.isBlank(StackColumn.SEQUENCE),
              WarehouseMapping.fromBack(row),
              Pallets.bare(row.text(StackColumn.PALLET))));
    }
    return all;
  }

  public static List<HoldOrder> holds(DataSet tables) {
    return tables.rows(StackTables.HOLDS).stream()
        .map(
            row ->
                new HoldOrder(
                    row.whole(StackColumn.HOLD),
                    row.text(StackColumn.PRODUCT),
                    row.text(StackColumn.BATCH),
                    row.isBlank(StackColumn.STACK)
                        ? null
                        : Location.of(row.text(StackColumn.STACK)),
                    row.text(StackColumn.REASON),
                    null))
        .toList();
  }
}
