package io.stackyard.stacks.web;

import io.stackyard.catalog.Json;
import io.stackyard.stacks.catalog.FloorMapping;
import io.stackyard.stacks.catalog.FloorTables;
import io.stackyard.stacks.catalog.WarehouseMapping;
import io.stackyard.stacks.model.FloorPlan;
import io.stackyard.stacks.model.Layout;
import io.stackyard.stacks.model.Lot;
import io.stackyard.stacks.model.Pin;
import io.stackyard.stacks.model.Place;
import io.stackyard.stacks.model.Plan;
import io.stackyard.stacks.model.Sequence;
import io.stackyard.stacks.model.Stack;
import io.stackyard.stacks.model.Step;
import io.stackyard.stacks.model.Stock;
import io.stackyard.stacks.operation.books.Reservation;
import io.stackyard.stacks.travel.Traffic;
import io.stackyard.tables.DataSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What {@code <s:stackMap>} draws: a layout with its stock, and what is planned, reserved and
 * pinned there. It goes to the browser as compact JSON, where map.js lays it out.
 */
public final class StackMap {
  private final Layout layout;
  private final Stock stock;
  private final DataSet tables;
  private final List<Consumer<Traffic>> driven = new ArrayList<>();
  private final Map<String, Integer> words = new LinkedHashMap<>();
  private final List<int[]> planned = new ArrayList<>();
  private final List<int[]> reserved = new ArrayList<>();
  private final List<int[]> pinned = new ArrayList<>();

  private StackMap(DataSet tables, Layout layout, Stock stock) {
    this.tables = tables;
    this.layout = layout;
    this.stock = stock;
  }

  public static StackMap of(DataSet tables) {
    Layout layout = WarehouseMapping.layout(tables);
    return of(tables, layout, WarehouseMapping.stock(tables, layout));
  }

  /**
   * @param tables those of the layout, which say where it lies
   */
  public static StackMap of(DataSet tables, Layout layout, Stock stock) {
    return new StackMap(tables, layout, stock);
  }

  /** Adds where a plan's driving goes, and not its stacks. */
  public StackMap withDriving(Plan plan) {
    for (Sequence sequence : plan.sequences()) {
      sequence
          .stacks()
          .forEach(step -> drive(sequence.product(), layout.indexOf(step.stack()), step.columns()));
    }
    return this;
  }

  private void drive(String product, int stack, int columns) {
    if (stack >= 0) {
      driven.add(traffic -> traffic.add(product, stack, columns));
    }
  }

  public boolean isDriven() {
    return !driven.isEmpty() && !tables.rows(FloorTables.GATES).isEmpty();
  }

  public boolean isPlaced() {
    return FloorMapping.isPlaced(tables);
  }

  private Map<String, Object> floor() {
    FloorPlan floor = FloorMapping.floor(tables);
    List<double[]> passing = new ArrayList<>();
    if (isDriven()) {
      Traffic traffic = new Traffic(FloorMapping.ways(floor), FloorMapping.travel(tables));
      driven.forEach(load -> load.accept(traffic));
      traffic
          .byStretch()
          .forEach(
              (way, columns) ->
                  passing.add(
                      new double[] {
                        way.from().x(),
                        way.from().y(),
                        way.to().x(),
                        way.to().y(),
                        Math.ceil(columns - 1e-6)
                      }));
    }
    return Map.of(
        "lanes",
        floor.lanes().stream()
            .map(
                lane ->
                    Stream.concat(Stream.of(lane.mouth()), Stream.ofNullable(lane.back()))
                        .flatMap(end -> Stream.of(end.x(), end.y()))
                        .toList())
            .toList(),
        "gates",
        floor.gates(),
        "aisles",
        floor.aisles(),
        "traffic",
        passing);
  }

  /** Adds a plan that is not in the stock yet, less the steps that can no longer be taken. */
  public StackMap withPlan(Plan plan) {
    for (Sequence sequence : plan.sequences()) {
      String product = sequence.product();
      int previous = stock.beforeNewest(sequence.goods());
      for (Step step : sequence.stacks()) {
        int stack = layout.indexOf(step.stack());
        plan(product, stack, previous, step.ground(), step.top());
        previous = stack;
      }
    }
    return this;
  }

  /** Adds, as the plan, what is left to put away of a released one. */
  public StackMap withRest(List<Reservation> released) {
    for (Reservation held : released) {
      int ground = Math.max(0, held.ground() - held.done());
      plan(
          held.product(),
          layout.indexOf(held.stack()),
          layout.indexOf(held.beside()),
          ground,
          held.left() - ground);
    }
    return this;
  }

  /** Marks the stacks that other plans hold. */
  public StackMap withReservations(List<Reservation> reservations) {
    for (Reservation held : reservations) {
      int stack = layout.indexOf(held.stack());
      if (stack >= 0) {
        reserved.add(new int[] {stack, word(held.product()), word(held.date().toString())});
      }
    }
    return this;
  }

  public StackMap withPins(List<Pin> pins) {
    pins.forEach(pin -> pinned.add(new int[] {pin.stack(), word(pin.product())}));
    return this;
  }

  public boolean isPlanned() {
    return !planned.isEmpty();
  }

  public boolean isReserved() {
    return !reserved.isEmpty();
  }

  public boolean isHeld() {
    return stock.lots().stream().anyMatch(lot -> stock.held(lot) > 0);
  }

  public boolean isPinned() {
    return !pinned.isEmpty();
  }

  private void plan(String product, int stack, int beside, int ground, int top) {
    if (stack >= 0
        && !layout.stack(stack).blocked()
        && stock.at(Place.ground(stack)).map(Lot::product).orElse(product).equals(product)) {
      drive(product, stack, ground + top);
      planned.add(
          new int[] {
            stack, word(product), ground, layout.contiguous(beside, stack) ? top : 0, beside
          });
    }
  }

  /** Names and dates repeat, so each is sent once and then known by its index. */
  private int word(String text) {
    return words.computeIfAbsent(text, unseen -> words.size());
  }

  /** Safe inside a script element, whatever the names hold. map-floor.js names the fields. */
  public String json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("names", layout.stacks().stream().map(Stack::name).toList());
    json.put("stacks", layout.stacks().stream().map(this::cells).toList());
    json.put(
        "pairs",
        layout.pairs().stream().map(pair -> new int[] {pair.a(), pair.b(), pair.top()}).toList());
    json.put(
        "lots",
        stock.lots().stream()
            .map(Lot::product)
            .distinct()
            .flatMap(product -> stock.pickOrder(product).stream())
            .map(this::cells)
            .toList());
    json.put("planned", planned);
    json.put("reserved", reserved);
    json.put("pinned", pinned);
    json.put("words", words.keySet());
    json.put("real", isPlaced() ? floor() : null);
    return Json.write(json).replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026");
  }

  private int[] cells(Stack stack) {
    return new int[] {
      word(stack.department()),
      word(stack.block()),
      stack.position(),
      stack.capacity(),
      stack.blocked() ? 1 : 0
    };
  }

  private int[] cells(Lot lot) {
    return new int[] {
      lot.place().first(),
      lot.place().second(),
      word(lot.product()),
      lot.columns(),
      word(lot.received().toString()),
      stock.held(lot),
      word(String.join(", ", lot.batches()))
    };
  }
}
