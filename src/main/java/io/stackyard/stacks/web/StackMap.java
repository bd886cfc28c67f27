package io.stackyard.stacks.web;

import io.stackyard.catalog.Json;
import io.stackyard.stacks.catalog.WarehouseMapping;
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
import io.stackyard.tables.DataSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What {@code <s:stackMap>} draws: a layout with its stock, and what is planned, reserved and
 * pinned there. It goes to the browser as compact JSON, where map.js lays it out.
 */
public final class StackMap {
  private final Layout layout;
  private final Stock stock;
  private final Map<String, Integer> words = new LinkedHashMap<>();
  private final List<int[]> planned = new ArrayList<>();
  private final List<int[]> reserved = new ArrayList<>();
  private final List<int[]> pinned = new ArrayList<>();

  private StackMap(Layout layout, Stock stock) {
    this.layout = layout;
    this.stock = stock;
  }

  public static StackMap of(DataSet tables) {
    Layout layout = WarehouseMapping.layout(tables);
    return of(layout, WarehouseMapping.stock(tables, layout));
  }

  public static StackMap of(Layout layout, Stock stock) {
    return new StackMap(layout, stock);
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
