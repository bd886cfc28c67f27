package io.stackyard.stacks.operation;

import io.stackyard.operation.ConflictException;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Pair;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.model.Warehouse;
import io.stackyard.tables.BadInputException;
import io.stackyard.tables.DataSet;
import io.stackyard.tables.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stock while it is being booked. Every way in and out passes the same rules here. */
final class WorkingStock {
  private final Warehouse warehouse;
  private final Layout layout;
  private Stock stock;

  WorkingStock(DataSet tables) {
    warehouse = WarehouseMapping.warehouse(tables);
    layout = warehouse.layout();
    stock = WarehouseMapping.stock(tables, layout);
  }

  Table table() {
    return WarehouseMapping.table(stock, layout);
  }

  Place place(String name) {
    return layout
        .place(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "\"" + name + "\" is neither a stack, nor a top such as A+B, nor side."));
  }

  /** New columns, which become the newest of their product. */
  Lot fresh(Place place, String product, int columns, LocalDate today) {
    LocalDate received =
        Stream.concat(Stream.of(today), stock.lots(product).stream().map(Lot::received))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    int last = stock.lots().stream().mapToInt(Lot::sequence).max().orElse(0);
    return new Lot(place, product, columns, received, last + 1);
  }

  void add(Lot lot) {
    if (!lot.place().isSide()) {
      requireRoom(lot);
    }
    replace(List.of(), List.of(lot));
  }

  private void requireRoom(Lot lot) {
    Place place = lot.place();
    String product = lot.product();
    for (int stack : new int[] {place.first(), place.second()}) {
      Place ground = Place.ground(stack);
      require(!layout.stack(stack).blocked(), ground, "is blocked");
      String held = stock.at(ground).map(Lot::product).orElse(product);
      require(held.equals(product), ground, "holds " + held + ", and a stack holds one product");
      require(
          !place.isTop()
              || stock.columnsAt(ground) >= Math.max(1, warehouse.ground(product, stack)),
          ground,
          "must be full before a top is built on it");
    }
    int capacity =
        place.isTop()
            ? warehouse.top(product, place.first(), place.second())
            : warehouse.ground(product, place.first());
    int room = Math.max(0, capacity - stock.columnsAt(place));
    require(
        lot.columns() <= room,
        place,
        "has room for " + room + " columns of " + product + ", not " + lot.columns());
  }

  /** Takes columns in pick order, from one place if it is given. They keep their age. */
  List<Lot> take(String product, int columns, @Nullable Place from) {
    List<Lot> taken = new ArrayList<>();
    int wanted = columns;
    for (Lot lot : stock.pickOrder(product)) {
      if (wanted > 0 && (from == null || lot.place().equals(from))) {
        requireNoTopOn(lot.place());
        int count = Math.min(wanted, lot.columns());
        replace(List.of(lot), List.of(lot.withColumns(lot.columns() - count)));
        taken.add(lot.withColumns(count));
        wanted -= count;
      }
    }
    if (wanted > 0) {
      String where = from == null ? "The stock" : layout.name(from);
      throw new ConflictException(
          where
              + " holds "
              + (columns - wanted)
              + " columns of "
              + product
              + ", not "
              + columns
              + ".");
    }
    return taken;
  }

  /** Refuses a planned move unless a stack or top still holds what the plan saw there. */
  void requireHolding(Place place, int columns) {
    int held = stock.columnsAt(place);
    require(
        held == columns,
        place,
        "holds "
            + held
            + " columns, not "
            + columns
            + ". Make the earlier moves first, or plan again");
  }

  private void requireNoTopOn(Place place) {
    if (place.isGround()) {
      for (Pair pair : layout.pairsAt(place.first())) {
        Place top = Place.top(pair.a(), pair.b());
        require(
            stock.columnsAt(top) == 0,
            place,
            "bears the top " + layout.name(top) + ", which must go first");
      }
    }
  }

  /** What was counted replaces the book. What was already known there keeps its age. */
  void count(Place place, String product, int columns, LocalDate today) {
    List<Lot> known =
        stock.lots(product).stream().filter(lot -> lot.place().equals(place)).toList();
    Lot counted =
        known.isEmpty() ? fresh(place, product, columns, today) : known.get(0).withColumns(columns);
    replace(place.isSide() ? known : stock.at(place).stream().toList(), List.of(counted));
  }

  private void replace(List<Lot> gone, List<Lot> come) {
    List<Lot> lots = new ArrayList<>(stock.lots());
    int place = gone.isEmpty() ? lots.size() : lots.indexOf(gone.get(0));
    gone.forEach(lots::remove);
    lots.addAll(place, come);
    stock = new Stock(lots);
  }

  private void require(boolean holds, Place place, String otherwise) {
    if (!holds) {
      throw new ConflictException(layout.name(place) + " " + otherwise + ".");
    }
  }
}
