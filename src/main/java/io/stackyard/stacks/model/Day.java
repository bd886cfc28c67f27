package io.stackyard.stacks.model;

import io.stackyard.message.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One morning's problem: a sequence of stacks for each product on the storage list. Products are
 * known by their index in that list, and stacks by theirs in the layout. A batch that is kept apart
 * counts as a product of its own.
 */
public final class Day {
  /** No stack, or no product. */
  public static final int NONE = -1;

  private final Warehouse warehouse;
  private final Stock stock;
  private final List<Demand> storage;
  private final List<Pin> pins;
  private final Map<Goods, Integer> indices = new HashMap<>();
  private final List<Optional<OpenStack>> open = new ArrayList<>();
  private final int[] starts;
  private final int[] needs;
  private final boolean[] empty;
  private final int[] pinnedTo;
  private final int keptFree;

  /**
   * @param storage lines of the same {@link Goods} are added up, and those without columns are
   *     dropped.
   * @throws UnmetPinException if a pin names a stack that its product cannot take
   */
  public Day(Warehouse warehouse, Stock stock, List<Demand> storage, List<Pin> pins) {
    this(warehouse, stock, storage, pins, NONE);
  }

  private Day(
      Warehouse warehouse, Stock stock, List<Demand> storage, List<Pin> pins, int keptFree) {
    this.keptFree = keptFree;
    this.warehouse = warehouse;
    this.stock = stock;
    this.storage =
        stock.handling().merged(storage).stream().filter(line -> line.columns() > 0).toList();
    this.pins = pins.stream().distinct().toList();
    starts = new int[this.storage.size()];
    needs = new int[starts.length];
    for (Demand line : this.storage) {
      Optional<OpenStack> own = stock.openStack(warehouse, line.goods());
      starts[open.size()] = own.isPresent() ? own.get().stack() : NONE;
      needs[open.size()] = Math.max(0, line.columns() - (own.isPresent() ? own.get().room() : 0));
      indices.put(line.goods(), open.size());
      open.add(own);
    }
    Layout layout = warehouse.layout();
    empty = new boolean[layout.size()];
    pinnedTo = new int[layout.size()];
    for (int s = 0; s < empty.length; s++) {
      empty[s] = stock.isEmpty(layout, s);
      pinnedTo[s] = NONE;
    }
    Map<Pin, Message> unmet = new LinkedHashMap<>();
    for (Pin pin : this.pins) {
      int product = taker(pin);
      obstacle(pin, product)
          .ifPresentOrElse(cause -> unmet.put(pin, cause), () -> pinnedTo[pin.stack()] = product);
    }
    if (!unmet.isEmpty()) {
      throw new UnmetPinException(unmet);
    }
  }

  /**
   * Of a product's batches, the one that starts in the pinned stack, or else the one that most
   * needs another.
   */
  private int taker(Pin pin) {
    return linesOf(pin.product())
        .boxed()
        .min(
            Comparator.comparing((Integer line) -> start(line) != pin.stack())
                .thenComparingInt(
                    line ->
                        IntStream.of(pinned(line)).map(stack -> ground(line, stack)).sum()
                            - need(line)))
        .orElse(NONE);
  }

  private Optional<Message> obstacle(Pin pin, int product) {
    Stack stack = layout().stack(pin.stack());
    String name = "\"" + stack.name() + "\"";
    if (product == NONE) {
      return Optional.of(StackFault.PINNED_PRODUCT_UNLISTED.message(pin.product()));
    } else if (stack.blocked()) {
      return Optional.of(StackFault.PINNED_STACK_BLOCKED.message(name));
    } else if (pinnedTo[pin.stack()] != NONE) {
      return Optional.of(
          StackFault.PINNED_TO_ANOTHER.message(name, product(pinnedTo[pin.stack()])));
    } else if (pin.stack() == start(product)) {
      return Optional.empty();
    } else if (!empty[pin.stack()]) {
      return Optional.of(StackFault.PINNED_STACK_TAKEN.message(name, pin.product()));
    } else if (ground(product, pin.stack()) == 0) {
      return Optional.of(StackFault.PINNED_STACK_UNFIT.message(pin.product(), name));
    }
    return Optional.empty();
  }

  /**
   * This day with one empty stack that no product may take. Unlike a blocked one, it stays
   * available.
   */
  public Day without(int stack) {
    return new Day(
        warehouse,
        stock,
        storage,
        pins.stream().filter(pin -> pin.stack() != stack).toList(),
        stack);
  }

  public Warehouse warehouse() {
    return warehouse;
  }

  public Layout layout() {
    return warehouse.layout();
  }

  public Successors successors() {
    return warehouse.successors();
  }

  public Stock stock() {
    return stock;
  }

  public List<Demand> storage() {
    return storage;
  }

  public List<Pin> pins() {
    return pins;
  }

  public int products() {
    return storage.size();
  }

  public String product(int product) {
    return storage.get(product).product();
  }

  public Goods goods(int product) {
    return storage.get(product).goods();
  }

  /** The index of these goods, or {@link #NONE} if they are not on the list. */
  public int indexOf(Goods goods) {
    return indices.getOrDefault(goods, NONE);
  }

  /** The indices of a product: one for each batch that is kept apart, and one for the rest. */
  public IntStream linesOf(String product) {
    return IntStream.range(0, products()).filter(line -> product(line).equals(product));
  }

  public int columns(int product) {
    return storage.get(product).columns();
  }

  public Optional<OpenStack> open(int product) {
    return open.get(product);
  }

  /** The product's open stack, which its first empty stack follows, or {@link #NONE}. */
  public int start(int product) {
    return starts[product];
  }

  /** The columns that are left for empty stacks once the open stack is full. */
  public int need(int product) {
    return needs[product];
  }

  public boolean isEmpty(int stack) {
    return empty[stack];
  }

  /** The product that this stack is pinned to, or {@link #NONE}. */
  public int pinnedTo(int stack) {
    return pinnedTo[stack];
  }

  /** The empty stacks that are pinned to a product, in the order of the layout. */
  public int[] pinned(int product) {
    return pins.stream()
        .mapToInt(Pin::stack)
        .filter(stack -> empty[stack] && pinnedTo[stack] == product)
        .sorted()
        .toArray();
  }

  /** Whether the stack is empty, fits the product, and is not pinned to another. */
  public boolean mayTake(int product, int stack) {
    return empty[stack]
        && (pinnedTo[stack] == NONE || pinnedTo[stack] == product)
        && ground(product, stack) > 0;
  }

  public int ground(int product, int stack) {
    return stack == keptFree ? 0 : warehouse.ground(product(product), stack);
  }

  /** The top that a stack gains from the one before it, which may be {@link #NONE}. */
  public int top(int product, int previous, int stack) {
    return warehouse.top(product(product), previous, stack);
  }

  /** All that an empty stack takes when it follows {@code previous}. */
  public int room(int product, int previous, int stack) {
    return ground(product, stack) + top(product, previous, stack);
  }

  public int penalty(int product, int stack) {
    return warehouse.penalty(product(product), stack);
  }

  public long available() {
    return layout().available(this::isEmpty);
  }
}
